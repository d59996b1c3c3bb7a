# Each target makes the virtual environment that it needs.
PYTHON ?= python3
DATA ?= ../shared/data

RUN := .venv/bin
DEV := .venv-dev/bin
PYTEST := OMP_NUM_THREADS=1 $(DEV)/pytest --numprocesses auto --dist loadfile

.PHONY: compile demo test fuzz lint wheel-check grammar accuracy benchmark methods
.PHONY: names frequencies teacher adviser taught tagger parser entities checker

demo: .venv/ready
	$(RUN)/cekim parse examples/text.txt

# Compiles, in place, the kernels that changed. With CEKIM_CHECKED=1 they check every index.
compile: .venv-dev/ready
	@$(DEV)/python setup.py --quiet build_ext --inplace

test: compile
	CEKIM_DATA=$(DATA) $(PYTEST)

# The tests on random and damaged input, with every index checked. The usual build then returns.
fuzz: .venv-dev/ready
	CEKIM_CHECKED=1 $(MAKE) compile
	$(PYTEST) -k "hypothesis or fuzzing or archives"; status=$$?; $(MAKE) compile; exit $$status

# mypy needs the package in a folder of its own name, and a checkout may have any name.
lint: .venv-dev/ready
	$(DEV)/ruff check .
	$(DEV)/ruff format --check .
	link=$$(mktemp -d) && ln -s "$(CURDIR)" $$link/cekim && cd $$link && \
	  "$(CURDIR)/$(DEV)/mypy" --config-file cekim/pyproject.toml --cache-dir "$(CURDIR)/.mypy_cache" cekim; \
	  status=$$?; rm -r $$link; exit $$status

wheel-check: .venv-dev/ready
	PYTHON="$(PYTHON)" bash .ci/wheel-check $(DEV)/python

.venv/ready: pyproject.toml
	$(PYTHON) -m venv .venv
	$(RUN)/pip install --quiet --editable .
	touch $@

.venv-dev/ready: pyproject.toml
	$(PYTHON) -m venv .venv-dev
	$(DEV)/pip install --quiet --editable '.[dev]'
	touch $@

# The rest rebuild shipped files and figures. All but `grammar` need the corpora under $(DATA).

grammar: .venv-dev/ready
	$(DEV)/cekim lexicon build fst/grammar

names: .venv-dev/ready
	$(DEV)/python -m cekim.teaching.name_sounds tables $(DATA)
	$(DEV)/python -m cekim.teaching.name_sounds roots $(DATA)
	$(MAKE) grammar

# The stages of docs/models.md. Each keeps what it has done under $(WORK), and goes on from there.
WORK ?= build/teaching
THREADS ?= 1
# Each shape of batch has its own compiled LSTM and its own buffers. Keeping them saves a fifth.
KEEPING = ONEDNN_PRIMITIVE_CACHE_CAPACITY=16384 LRU_CACHE_CAPACITY=16384 \
  MALLOC_TRIM_THRESHOLD_=2000000000 MALLOC_MMAP_THRESHOLD_=33000000
STAGE = $(KEEPING) $(DEV)/python -m cekim.teaching $(1) $(DATA) $(WORK) --threads $(THREADS)

frequencies: $(WORK)/frequencies.npz
$(WORK)/frequencies.npz: | .venv-dev/ready
	$(DEV)/pip install --quiet wordfreq
	$(call STAGE,frequencies)

teacher: $(WORK)/teacher.npz
$(WORK)/teacher.npz: | $(WORK)/frequencies.npz
	$(call STAGE,teacher)

adviser: $(WORK)/adviser.npz
$(WORK)/adviser.npz: | $(WORK)/frequencies.npz
	$(call STAGE,adviser)

taught: $(WORK)/taught/finished
$(WORK)/taught/finished: | $(WORK)/teacher.npz $(WORK)/adviser.npz
	$(call STAGE,taught)
	touch $@

tagger parser: | $(WORK)/taught/finished
	$(call STAGE,$@)

# The model of entities has a teacher of its own; see tasks/entities/models/README.md.
ENTITY_STAGE = OMP_NUM_THREADS=$(THREADS) $(DEV)/python -m cekim.teaching.entities $(1) $(DATA) $(WORK)

$(WORK)/entity-teacher.pt: | .venv-dev/ready
	$(call ENTITY_STAGE,teacher)

$(WORK)/entity-tuned.pt: | $(WORK)/entity-teacher.pt
	$(call ENTITY_STAGE,tuned)

$(WORK)/entity-words.npz: | $(WORK)/entity-tuned.pt
	$(DEV)/pip install --quiet wordfreq
	$(call ENTITY_STAGE,words)

$(WORK)/entity-pupil.pickle: | $(WORK)/entity-words.npz
	$(call ENTITY_STAGE,taught)
	$(call ENTITY_STAGE,pupil)

entities: | $(WORK)/entity-pupil.pickle
	$(call ENTITY_STAGE,shipped)

checker: .venv-dev/ready
	$(DEV)/pip install --quiet wordfreq
	$(call STAGE,checker)

# `make accuracy MEASURES="word_list shipped_ud"` runs only those files of benchmarks/measures.
accuracy: .venv-dev/ready
	$(DEV)/python benchmarks/accuracy.py $(DATA) $(MEASURES)

methods: .venv-dev/ready
	$(DEV)/python benchmarks/methods.py $(DATA) docs/methods.md

benchmark: .venv-dev/ready
	$(DEV)/pip install --quiet --editable '.[bench]'
	$(DEV)/python -u benchmarks/speed.py $(DATA)
	$(DEV)/python benchmarks/inflecting_speed.py $(DATA)
	$(DEV)/python benchmarks/building.py
	$(DEV)/python benchmarks/service.py
