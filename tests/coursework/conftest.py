import pytest

from tests.support.grades import Teacher


@pytest.fixture
def teacher(instructor_client, course, transactional_db):
    return Teacher(instructor_client, course)
