import io

import pytest
from udtools import Validator


@pytest.fixture(scope="session")
def errors_in():
    """What `udvalidate --lang tr` finds wrong with some CoNLL-U."""

    def errors_in(conllu, level=5):
        printed = io.StringIO()
        validator = Validator(lang="tr", level=level, output=printed)
        state = validator.validate_file_handle(io.StringIO(conllu))
        validator.validate_end(state)
        return "" if state.passed() else printed.getvalue()

    return errors_in
