"""The codes that new firms are given."""

from sandbox.participants.enrol import free_codes


def test_no_two_codes_differ_only_by_characters_that_look_alike():
    codes = ["ROBI", *free_codes(["Robot"] * 200, {"ROBI"})]
    assert codes[1:3] == ["ROBO", "ROB2"]
    assert len({code.replace("0", "O").replace("1", "I") for code in codes}) == 201
