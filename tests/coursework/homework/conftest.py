import pytest

from sandbox.coursework.library import assign
from tests.support.homework import SHORT


@pytest.fixture
def ada(course):
    return course.students.create(name="Ada Park", student_id="1001")


@pytest.fixture
def homework(course):
    return assign(course, SHORT, zone="America/Chicago", allowed=2)
