import pytest

from sandbox.participants.enrol import own_firm


@pytest.fixture
def firm(course):
    """`firm("Acme")`: a firm whose ETP ID and one MPID are ACME, with one trader."""
    return lambda name, course=course: own_firm(course, name).mpid.firm
