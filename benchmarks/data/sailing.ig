# Model-labelled: 50 sentences of a sailing guide, corrected as the workbench saves them.
# sent_id = 7bfed8fcac-0
# text = Poyrazda koyun ağzı dalga alır.
1	Poyrazda	poyraz	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	ağzı	ağız	Noun	_	A3sg|P3sg|Nom	5	nsubj	_	_
4	dalga	dalga	Noun	_	A3sg|Pnon|Nom	5	dobj	_	_
5	alır	al	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 94eb8c85a4-0
# text = Lodosta koyun içi sakin kalır.
1	Lodosta	lodos	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	içi	iç	Noun	_	A3sg|P3sg|Nom	5	nsubj	_	_
4	sakin	sakin	Adj	_	_	5	acomp	_	_
5	kalır	kal	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = e3650842f1-0
# text = Koyun dibi kumdur.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	dibi	dip	Noun	_	A3sg|P3sg|Nom	4	nsubj	_	_
3	kum	kum	Noun	_	A3sg|Pnon|Nom	4	ig	_	_
4	dur	_	Verb	_	Zero|Pres|A3sg|Cop	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = c2f59b4da6-0
# text = Meltemde bu koyu seçin.
1	Meltemde	meltem	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	bu	bu	Det	_	_	3	det	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
4	seçin	seç	Verb	_	Pos|Imp|A2pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 169ffd2ae6-0
# text = Karayelde koyun batısına demirledik.
1	Karayelde	karayel	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	batısına	batı	Noun	_	A3sg|P3sg|Dat	4	npadvmod	_	_
4	demirledik	demirle	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = a3e27af1a0-0
# text = Kaptan koyu haritada gösterdi.
1	Kaptan	kaptan	Noun	_	A3sg|Pnon|Nom	4	nsubj	_	_
2	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
3	haritada	harita	Noun	_	A3sg|Pnon|Loc	4	npadvmod	_	_
4	gösterdi	göster	Verb	_	Pos|Past|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 0c37e055cf-0
# text = Balıkçılar lodosta koyun kuzeyine sığınır.
1	Balık	balık	Noun	_	A3sg|Pnon|Nom	2	ig	_	_
2	çılar	_	Noun	_	Agt|A3pl|Pnon|Nom	6	nsubj	_	_
3	lodosta	lodos	Noun	_	A3sg|Pnon|Loc	6	tmod	_	_
4	koyun	koy	Noun	_	A3sg|Pnon|Gen	5	poss	_	_
5	kuzeyine	kuzey	Noun	_	A3sg|P3sg|Dat	6	npadvmod	_	_
6	sığınır	sığın	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 1a6ff75cd5-0
# text = Koyun girişinde iki kaya var.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
2	gir	gir	Verb	_	Pos	3	ig	_	_
3	işinde	_	Noun	_	Inf3|A3sg|P3sg|Loc	6	npadvmod	_	_
4	iki	iki	Num	_	Card	5	num	_	_
5	kaya	kaya	Noun	_	A3sg|Pnon|Nom	6	nsubj	_	_
6	var	var	Adj	_	_	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 9ceccb7b7b-0
# text = Poyrazda tekneler koyu terk etti.
1	Poyrazda	poyraz	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	tekneler	tekne	Noun	_	A3pl|Pnon|Nom	5	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
4	terk	terk	Noun	_	A3sg|Pnon|Nom	5	mwe	_	_
5	etti	et	Verb	_	Pos|Past|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 4f72e6f73c-0
# text = Fenerden sonra koyu göreceksiniz.
1	Fenerden	fener	Noun	_	A3sg|Pnon|Abl	2	pobj	_	_
2	sonra	sonra	Postp	_	PCAbl	4	prep	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
4	göreceksiniz	gör	Verb	_	Pos|Fut|A2pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 8a68748c02-0
# text = Koyun suyu çok berrak.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	suyu	su	Noun	_	A3sg|P3sg|Nom	4	nsubj	_	_
3	çok	çok	Adverb	_	_	4	advmod	_	_
4	berrak	berrak	Adj	_	_	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = cb672546b9-0
# text = İmbatta koyun doğusu serin olur.
1	İmbatta	imbat	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	doğusu	doğu	Noun	_	A3sg|P3sg|Nom	5	nsubj	_	_
4	serin	serin	Adj	_	_	5	acomp	_	_
5	olur	ol	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 9afef42e85-0
# text = Sabah koyu yüzerek geçtik.
1	Sabah	sabah	Noun	_	A3sg|Pnon|Nom	5	tmod	_	_
2	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
3	yüz	yüz	Verb	_	Pos	4	ig	_	_
4	erek	_	Adverb	_	ByDoingSo	5	advcl	_	_
5	geçtik	geç	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = b09d964019-0
# text = Karayelde koyun önünde akıntı artar.
1	Karayelde	karayel	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	önünde	ön	Noun	_	A3sg|P3sg|Loc	5	npadvmod	_	_
4	akıntı	akıntı	Noun	_	A3sg|Pnon|Nom	5	nsubj	_	_
5	artar	art	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = a6abb89479-0
# text = Koyun sonunda küçük bir iskele bulunur.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	sonunda	son	Noun	_	A3sg|P3sg|Loc	6	npadvmod	_	_
3	küçük	küçük	Adj	_	_	5	amod	_	_
4	bir	bir	Det	_	_	5	det	_	_
5	iskele	iskele	Noun	_	A3sg|Pnon|Nom	6	nsubj	_	_
6	bulunur	bulun	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = a2cde54b16-0
# text = Meltemde yatlar koyu doldurur.
1	Meltemde	meltem	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	yatlar	yat	Noun	_	A3pl|Pnon|Nom	5	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
4	dol	dol	Verb	_	_	5	ig	_	_
5	durur	_	Verb	_	Caus|Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = a6e70a172a-0
# text = Çam ormanı koyu çevreliyor.
1	Çam	çam	Noun	_	A3sg|Pnon|Nom	2	nn	_	_
2	ormanı	orman	Noun	_	A3sg|P3sg|Nom	4	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
4	çevreliyor	çevrele	Verb	_	Pos|Prog1|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 322e78008d-0
# text = Lodosta koyun kıyısına yanaşmayın.
1	Lodosta	lodos	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	kıyısına	kıyı	Noun	_	A3sg|P3sg|Dat	4	npadvmod	_	_
4	yanaşmayın	yanaş	Verb	_	Neg|Imp|A2pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = e1ae5e7bae-0
# text = Dalgıçlar koyun tabanını temizledi.
1	Dalgıçlar	dalgıç	Noun	_	A3pl|Pnon|Nom	4	nsubj	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	tabanını	taban	Noun	_	A3sg|P3sg|Acc	4	dobj	_	_
4	temizledi	temizle	Verb	_	Pos|Past|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = eecab09839-0
# text = Poyrazda koyun güneyi güvenlidir.
1	Poyrazda	poyraz	Noun	_	A3sg|Pnon|Loc	6	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	güneyi	güney	Noun	_	A3sg|P3sg|Nom	6	nsubj	_	_
4	güven	güven	Noun	_	A3sg|Pnon|Nom	5	ig	_	_
5	li	_	Adj	_	With	6	ig	_	_
6	dir	_	Verb	_	Zero|Pres|A3sg|Cop	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 07110c6d8f-0
# text = Bu koyu denizciler iyi bilir.
1	Bu	bu	Det	_	_	2	det	_	_
2	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
3	denizciler	denizci	Noun	_	A3pl|Pnon|Nom	5	nsubj	_	_
4	iyi	iyi	Adj	_	_	5	advmod	_	_
5	bilir	bil	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 430dd8b5a1-0
# text = Meltemde koyun ortasında demir tarar.
1	Meltemde	meltem	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	ortasında	orta	Noun	_	A3sg|P3sg|Loc	5	npadvmod	_	_
4	demir	demir	Noun	_	A3sg|Pnon|Nom	5	dobj	_	_
5	tarar	tara	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 944caa9edc-0
# text = Koyun derinliği on metredir.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
2	derin	derin	Adj	_	_	3	ig	_	_
3	liği	_	Noun	_	Ness|A3sg|P3sg|Nom	6	nsubj	_	_
4	on	on	Num	_	Card	5	num	_	_
5	metre	metre	Noun	_	A3sg|Pnon|Nom	6	ig	_	_
6	dir	_	Verb	_	Zero|Pres|A3sg|Cop	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = c9f5693421-0
# text = Lodosta dalgalar koyu döver.
1	Lodosta	lodos	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	dalgalar	dalga	Noun	_	A3pl|Pnon|Nom	4	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
4	döver	döv	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 17082f976b-0
# text = Yüksek tepeler koyu rüzgârdan korur.
1	Yüksek	yüksek	Adj	_	_	2	amod	_	_
2	tepeler	tepe	Noun	_	A3pl|Pnon|Nom	5	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
4	rüzgârdan	rüzgâr	Noun	_	A3sg|Pnon|Abl	5	npadvmod	_	_
5	korur	koru	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = abdec87f43-0
# text = Karayelde koyun çıkışı tehlikelidir.
1	Karayelde	karayel	Noun	_	A3sg|Pnon|Loc	7	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	4	poss	_	_
3	çık	çık	Verb	_	Pos	4	ig	_	_
4	ışı	_	Noun	_	Inf3|A3sg|P3sg|Nom	7	nsubj	_	_
5	tehlike	tehlike	Noun	_	A3sg|Pnon|Nom	6	ig	_	_
6	li	_	Adj	_	With	7	ig	_	_
7	dir	_	Verb	_	Zero|Pres|A3sg|Cop	0	root	_	SpaceAfter=No
8	.	.	Punc	_	_	7	p	_	_

# sent_id = 5abde0e3fe-0
# text = Akşam koyun karşısındaki adaya gittik.
1	Akşam	akşam	Noun	_	A3sg|Pnon|Nom	6	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	karşısında	karşı	Noun	_	A3sg|P3sg|Loc	4	ig	_	_
4	ki	_	Adj	_	Rel	5	amod	_	_
5	adaya	ada	Noun	_	A3sg|Pnon|Dat	6	npadvmod	_	_
6	gittik	git	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 099b982530-0
# text = İmbatta koyu yelkenle dolaştık.
1	İmbatta	imbat	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
3	yelkenle	yelken	Noun	_	A3sg|Pnon|Ins	4	npadvmod	_	_
4	dolaştık	dolaş	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = b3727c728a-0
# text = Koyun çevresinde zeytinlikler uzanıyor.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	çevresinde	çevre	Noun	_	A3sg|P3sg|Loc	5	npadvmod	_	_
3	zeytinlikler	zeytinlik	Noun	_	A3pl|Pnon|Nom	5	nsubj	_	_
4	uza	uza	Verb	_	_	5	ig	_	_
5	nıyor	_	Verb	_	Pass|Pos|Prog1|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = c78da61f5a-0
# text = Poyrazda koyun yamaçlarından sert rüzgâr iner.
1	Poyrazda	poyraz	Noun	_	A3sg|Pnon|Loc	6	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	yamaçlarından	yamaç	Noun	_	A3pl|P3sg|Abl	6	npadvmod	_	_
4	sert	sert	Adj	_	_	5	amod	_	_
5	rüzgâr	rüzgâr	Noun	_	A3sg|Pnon|Nom	6	nsubj	_	_
6	iner	in	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 4e80b36a29-0
# text = Sahil güvenlik koyu kapattı.
1	Sahil	sahil	Noun	_	A3sg|Pnon|Nom	2	nn	_	_
2	güvenlik	güvenlik	Noun	_	A3sg|Pnon|Nom	5	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
4	kapa	kapa	Verb	_	_	5	ig	_	_
5	ttı	_	Verb	_	Caus|Pos|Past|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 66aec8f3fa-0
# text = Lodosta koyun plajı yosunla dolar.
1	Lodosta	lodos	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	plajı	plaj	Noun	_	A3sg|P3sg|Nom	5	nsubj	_	_
4	yosunla	yosun	Noun	_	A3sg|Pnon|Ins	5	npadvmod	_	_
5	dolar	dol	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = f3290285d4-0
# text = Koyun adını köylülerden öğrendik.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	adını	ad	Noun	_	A3sg|P3sg|Acc	4	dobj	_	_
3	köylülerden	köylü	Noun	_	A3pl|Pnon|Abl	4	iobj	_	_
4	öğrendik	öğren	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = fad30ab47b-0
# text = Karayelde bu koyu önermiyoruz.
1	Karayelde	karayel	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	bu	bu	Det	_	_	3	det	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
4	önermiyoruz	öner	Verb	_	Neg|Prog1|A1pl	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 5592d38475-0
# text = Koyun solunda bir mağara gördük.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	solunda	sol	Noun	_	A3sg|P3sg|Loc	5	npadvmod	_	_
3	bir	bir	Det	_	_	4	det	_	_
4	mağara	mağara	Noun	_	A3sg|Pnon|Nom	5	dobj	_	_
5	gördük	gör	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 810b93a621-0
# text = Meltemde koyun açığında beklemeyin.
1	Meltemde	meltem	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	4	poss	_	_
3	açığ	açık	Adj	_	_	4	ig	_	_
4	ında	_	Noun	_	Zero|A3sg|P3sg|Loc	5	npadvmod	_	_
5	beklemeyin	bekle	Verb	_	Neg|Imp|A2pl	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 11d88b62f3-0
# text = Sis koyu tamamen örttü.
1	Sis	sis	Noun	_	A3sg|Pnon|Nom	4	nsubj	_	_
2	koyu	koy	Noun	_	A3sg|Pnon|Acc	4	dobj	_	_
3	tamamen	tamamen	Adverb	_	_	4	advmod	_	_
4	örttü	ört	Verb	_	Pos|Past|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 51e55afb93-0
# text = Poyrazda koyun iskelesine bağlandık.
1	Poyrazda	poyraz	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	iskelesine	iskele	Noun	_	A3sg|P3sg|Dat	5	npadvmod	_	_
4	bağla	bağla	Verb	_	_	5	ig	_	_
5	ndık	_	Verb	_	Pass|Pos|Past|A1pl	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 2bdcab6ed8-0
# text = Rehber koyun tarihini anlattı.
1	Rehber	rehber	Noun	_	A3sg|Pnon|Nom	5	nsubj	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	tarihini	tarih	Noun	_	A3sg|P3sg|Acc	5	dobj	_	_
4	anla	anla	Verb	_	_	5	ig	_	_
5	ttı	_	Verb	_	Caus|Pos|Past|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 206a66715b-0
# text = Lodosta kaptanlar koyu boşaltır.
1	Lodosta	lodos	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	kaptanlar	kaptan	Noun	_	A3pl|Pnon|Nom	5	nsubj	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
4	boşal	boşal	Verb	_	_	5	ig	_	_
5	tır	_	Verb	_	Caus|Pos|Aor|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = 8610047c06-0
# text = Koyun manzarası çok güzeldi.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	manzarası	manzara	Noun	_	A3sg|P3sg|Nom	5	nsubj	_	_
3	çok	çok	Adverb	_	_	5	advmod	_	_
4	güzel	güzel	Adj	_	_	5	ig	_	_
5	di	_	Verb	_	Zero|Past|A3sg	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = a3b71bffd0-0
# text = İmbatta koyun yüzeyi hafifçe dalgalanır.
1	İmbatta	imbat	Noun	_	A3sg|Pnon|Loc	7	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	yüzeyi	yüzey	Noun	_	A3sg|P3sg|Nom	7	nsubj	_	_
4	hafif	hafif	Adj	_	_	5	ig	_	_
5	çe	_	Adverb	_	Ly	7	advmod	_	_
6	dalga	dalga	Noun	_	A3sg|Pnon|Nom	7	ig	_	_
7	lanır	_	Verb	_	Acquire|Pos|Aor|A3sg	0	root	_	SpaceAfter=No
8	.	.	Punc	_	_	7	p	_	_

# sent_id = a805d1c5e3-0
# text = Öğleden sonra koyu kürekle gezdik.
1	Öğleden	öğle	Noun	_	A3sg|Pnon|Abl	2	pobj	_	_
2	sonra	sonra	Postp	_	PCAbl	5	prep	_	_
3	koyu	koy	Noun	_	A3sg|Pnon|Acc	5	dobj	_	_
4	kürekle	kürek	Noun	_	A3sg|Pnon|Ins	5	npadvmod	_	_
5	gezdik	gez	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = cab128ffbc-0
# text = Karayelde koyun sığlığından uzak durun.
1	Karayelde	karayel	Noun	_	A3sg|Pnon|Loc	5	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	sığlığından	sığlık	Noun	_	A3sg|P3sg|Abl	4	narg	_	_
4	uzak	uzak	Adj	_	_	5	acomp	_	_
5	durun	dur	Verb	_	Pos|Imp|A2pl	0	root	_	SpaceAfter=No
6	.	.	Punc	_	_	5	p	_	_

# sent_id = d301cd4232-0
# text = Belediye koyun yolunu onardı.
1	Belediye	belediye	Noun	_	A3sg|Pnon|Nom	4	nsubj	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	yolunu	yol	Noun	_	A3sg|P3sg|Acc	4	dobj	_	_
4	onardı	onar	Verb	_	Pos|Past|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

# sent_id = 6ad4e95ab6-0
# text = Meltemde koyu bulmak kolaydır.
1	Meltemde	meltem	Noun	_	A3sg|Pnon|Loc	3	tmod	_	_
2	koyu	koy	Noun	_	A3sg|Pnon|Acc	3	dobj	_	_
3	bul	bul	Verb	_	Pos	4	ig	_	_
4	mak	_	Noun	_	Inf1|A3sg|Pnon|Nom	6	csubj	_	_
5	kolay	kolay	Adj	_	_	6	ig	_	_
6	dır	_	Verb	_	Zero|Pres|A3sg|Cop	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 412eba8012-0
# text = Koyun burnunda eski bir fener duruyor.
1	Koyun	koy	Noun	_	A3sg|Pnon|Gen	2	poss	_	_
2	burnunda	burun	Noun	_	A3sg|P3sg|Loc	6	npadvmod	_	_
3	eski	eski	Adj	_	_	5	amod	_	_
4	bir	bir	Det	_	_	5	det	_	_
5	fener	fener	Noun	_	A3sg|Pnon|Nom	6	nsubj	_	_
6	duruyor	dur	Verb	_	Pos|Prog1|A3sg	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = b426950c7e-0
# text = Poyrazda koyun köşesine iki halat bağladık.
1	Poyrazda	poyraz	Noun	_	A3sg|Pnon|Loc	6	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	köşesine	köşe	Noun	_	A3sg|P3sg|Dat	6	npadvmod	_	_
4	iki	iki	Num	_	Card	5	num	_	_
5	halat	halat	Noun	_	A3sg|Pnon|Nom	6	dobj	_	_
6	bağladık	bağla	Verb	_	Pos|Past|A1pl	0	root	_	SpaceAfter=No
7	.	.	Punc	_	_	6	p	_	_

# sent_id = 2b9b6bffe3-0
# text = Küçük bir ada koyu ikiye böler.
1	Küçük	küçük	Adj	_	_	3	amod	_	_
2	bir	bir	Det	_	_	3	det	_	_
3	ada	ada	Noun	_	A3sg|Pnon|Nom	7	nsubj	_	_
4	koyu	koy	Noun	_	A3sg|Pnon|Acc	7	dobj	_	_
5	iki	iki	Num	_	Card	6	ig	_	_
6	ye	_	Noun	_	Zero|A3sg|Pnon|Dat	7	npadvmod	_	_
7	böler	böl	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
8	.	.	Punc	_	_	7	p	_	_

# sent_id = ab1401401c-0
# text = Lodosta koyun rengi değişir.
1	Lodosta	lodos	Noun	_	A3sg|Pnon|Loc	4	tmod	_	_
2	koyun	koy	Noun	_	A3sg|Pnon|Gen	3	poss	_	_
3	rengi	renk	Noun	_	A3sg|P3sg|Nom	4	nsubj	_	_
4	değişir	değiş	Verb	_	Pos|Aor|A3sg	0	root	_	SpaceAfter=No
5	.	.	Punc	_	_	4	p	_	_

