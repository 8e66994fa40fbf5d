from tests.answer_keys import answer_key  # noqa: F401
