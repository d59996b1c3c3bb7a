from zlib import crc32

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from cekim.fst.lookup.column import Column
from cekim.learning.bands import Bands
from cekim.text.checksums import checksum, checksum_of

TEXTS = st.text(st.sampled_from("aşİ€😍\ud800") | st.characters(), max_size=8)
PLACES = st.integers(-3, 12)


@given(TEXTS, TEXTS, PLACES, PLACES)
def test_a_checksum_is_zlibs(before, text, start, end):
    whole = before + text[max(start, 0) : max(end, 0)]
    expected = crc32(whole.encode("utf-8", "surrogatepass"))
    assert checksum_of(text, start, end, checksum(before)) == checksum(whole) == expected


@given(st.dictionaries(st.integers(0, 2**32 - 1), st.integers(1, 255)), st.integers(0, 2**32 - 1))
def test_bands_are_a_dictionary(bands, other):
    keys = sorted(bands)
    table = Bands(np.array(keys, np.uint32), np.array([bands[key] for key in keys], np.uint8))
    for key in (*keys, other, 0, 2**32 - 1):
        assert table.get(key, 0) == bands.get(key, 0)


@given(st.lists(st.text("aş", max_size=3)), st.text("aş", max_size=3))
def test_a_column_finds_every_row_with_a_string(strings, wanted):
    rows = [row for row, each in enumerate(strings) if each == wanted]
    assert Column.of(strings).rows_with(wanted) == rows
