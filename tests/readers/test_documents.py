import gzip

import pytest

from cekim import CekimError

WORD = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<title>Ad</title><p>&Ccedil;ok <b>kitap</b>lar\n  var", ["Çok kitaplar var"]),
        (
            "<h1>Bir</h1>iki<ul><li>üç<li>dört</ul><td>beş<td>altı",
            ["Bir", "iki", "üç", "dört", "beş", "altı"],
        ),
        ("<script>if (a<b) x('<p>y')</script><style>p{}</style><!-- z -->son", ["son"]),
        ("<p hidden>gizli<p>açık<div style='DISPLAY: none'><div>a</div>b</div>c", ["açık", "c"]),
        ("<ul><li hidden>a<ul><li>b</ul><li>c</ul><svg><path/><text>d</text></svg>", ["c"]),
        ("<head><meta charset=utf-8><body>bir<br>iki<pre>üç\ndört</pre>", ["bir\niki", "üç\ndört"]),
        ("<a href=a>Spor</a><a href=b>Dünya</a> <a>Ege</a>'de", ["Spor Dünya Ege'de"]),
        ("kitap<sup>12</sup> <sup>th</sup>", ["kitap¹² th"]),
        ("<font>" * 5000 + "derin", ["derin"]),
    ],
)
def test_a_page_gives_what_a_reader_sees(texts, page, expected):
    assert texts("a.html", page) == expected


@pytest.mark.parametrize(
    ("declared", "encoding", "text"),
    [
        ("iso-8859-9", "cp1254", "ışığı gördü"),
        ("iso-8859-1", "cp1254", "ışığı gördü"),
        ("windows-1254", "utf-8", "ışığı gördü"),
        ("windows-1251", "cp1251", "свет"),
    ],
)
def test_a_declared_encoding_is_weighed_against_the_bytes(texts, declared, encoding, text):
    page = f'<!DOCTYPE html><meta charset="{declared}"><p>{text}'
    assert texts("saved", page.encode(encoding)) == [text]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r\r\n"])
def test_subrip(read, line_end):
    cues = (
        "101\n00:00:01,000 --> 00:00:03,000 X1:1\n{\\an8}<i>Çocuklar eve</i>\ngeldi.\n\n"
        "102\n00:00:04,000 --> 00:00:05,000\n<font color=red>- Kaç?</font>\n-3 < 5\n"
        "102\n00:00:06,000 --> 00:00:07,000\n1984\n\n"
        "104\n00:00:08,000 --> 00:00:09,000\n"
    )
    found = read("a.txt", cues.replace("\n", line_end))
    assert found[0][0] == {"cue": 101, "time": "00:00:01,000"}
    assert [(place["cue"], text) for place, text in found] == [
        (101, "Çocuklar eve geldi."),
        (102, "- Kaç?\n\n-3 < 5"),
        (103, "1984"),
        (104, ""),
    ]


def test_webvtt(texts):
    cues = (
        "WEBVTT başlık\nKind: captions\n\nSTYLE\n::cue { color: red }\n\n"
        "giriş\n00:01.000 --> 00:03.000 align:start\n<v Ayşe>Çay &amp; simit\n<v Ali>Olur\n\n"
        "NOTE çeviri\niki satır\n\n"
        "son\n00:04.000 --> 00:05.000\n<c.sarı>Haydi</c><00:04.500> gidelim\n\nNOTE bitti\n"
    )
    assert texts("a", gzip.compress(cues.encode())) == ["Çay & simit\n\nOlur", "Haydi gidelim"]


def run(text, properties=""):
    return f"<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>"


def test_a_word_document(read, zipped):
    box = f"<w:txbxContent><w:p>{run('kutu')}</w:p></w:txbxContent>"
    paragraphs = [
        run("Kitap") + run("ları", "<w:b/>") + '<w:r><w:footnoteReference w:id="1"/></w:r>',
        "",
        f"<w:del><w:r><w:delText>eski</w:delText></w:r></w:del><w:ins>{run('yeni')}</w:ins>",
        f"<w:moveFrom>{run('giden')}</w:moveFrom>{run('gizli', '<w:vanish/>')}{run('kalan')}",
        f"<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>{run('birle')}",
        run("şik") + run("2", '<w:vertAlign w:val="superscript"/>'),
        "<w:r><w:instrText>PAGE</w:instrText><w:t>a</w:t><w:tab/><w:t>b</w:t><w:br/><w:t>c</w:t></w:r>",
        f"<w:r><mc:AlternateContent><mc:Choice>{box}</mc:Choice>"
        f"<mc:Fallback>{box}</mc:Fallback></mc:AlternateContent></w:r>",
    ]
    cells = "".join(f"<w:tc><w:p>{run(text)}</w:p></w:tc>" for text in ("sol", "sağ"))
    body = "".join(f"<w:p>{each}</w:p>" for each in paragraphs)
    document = zipped(
        {
            "word/document.xml": f"<w:document {WORD}><w:body>{body}"
            f"<w:tbl><w:tr>{cells}</w:tr></w:tbl></w:body></w:document>",
            "word/_rels/document.xml.rels": '<Relationships><Relationship Id="a" '
            'Type="x/footnotes" Target="footnotes.xml"/></Relationships>',
            "word/footnotes.xml": f"<w:footnotes {WORD}><w:footnote><w:p/></w:footnote>"
            f"<w:footnote><w:p>{run('Bir')}</w:p><w:p>{run('İki')}</w:p></w:footnote></w:footnotes>",
        }
    )
    *body, note = read("no suffix", document)
    expected = ["Kitapları", "yeni", "kalan", "birleşik²", "a b\nc", "kutu", "sol", "sağ"]
    assert body == [({"paragraph": n}, text) for n, text in enumerate(expected, 1)]
    assert note == ({"footnote": 1}, "Bir\n\nİki")
    with pytest.raises(CekimError, match=r"a\.docx: damaged"):
        read("a.docx", document[:-30])


@pytest.mark.parametrize(
    ("name", "content", "kind"),
    [
        ("a.doc", "{\\rtf1\\ansi Ev}", "RTF"),
        ("a.txt", '<?xml version="1.0"?><haber>Ev</haber>', "XML"),
        ("a.csv", '[\n {"yorum": "iyi"}\n]', "JSON"),
        ("a.json", '{"yorum": "iyi"}', "JSON"),
        ("a.yaml", "yorum: iyi", "a configuration file"),
        ("a.ass", "[Script Info]\nTitle: Ev", "SubStation"),
    ],
)
def test_other_markup_is_refused_unless_it_is_called_text(texts, name, content, kind):
    with pytest.raises(CekimError, match=f"^{name}: this is {kind}.*--input text"):
        texts(name, content)
    assert texts(name, content, kind="text") == [content]


def test_other_archives_are_refused(read, zipped):
    with pytest.raises(CekimError, match="OpenDocument spreadsheet; save it as"):
        read("a.ods", zipped({"content.xml": "<a/>"}))
    with pytest.raises(CekimError, match="a presentation"):
        read("a.pptx", zipped({"ppt/presentation.xml": "<a/>"}))


@pytest.mark.parametrize(
    "prose", ["[1] Kaynak budur.", "<3 seni", "{ad} geldi.", "1\nBirinci bölüm", '"Gel," dedi.']
)
def test_prose_is_not_taken_for_markup(texts, prose):
    assert texts("a.txt", prose) == [prose]
