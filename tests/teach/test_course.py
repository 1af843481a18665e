"""A course's own page, and which course a class starts in."""

from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import cast, seating
from sandbox.markets.models import Market
from sandbox.teach.demo import create_demo
from tests.support.homework import SHORT


def test_with_a_roster_her_course_comes_before_the_lessons(instructor_client, course):
    create_demo()
    assert "No homework is due" not in instructor_client.get("/teach/").text
    course.students.create(name="Ada <b>Park")
    course.homework.create(title="Short steps", text=SHORT, zone="UTC")
    page = instructor_client.get("/teach/").text
    order = ["FIN 412</h1>", "Running", "Ada &lt;b&gt;Park", "/roster/", "/gradebook/", "Two desks"]
    places = [page.index(each) for each in order]
    assert places == sorted(places)


def test_the_next_class_starts_in_the_course_that_she_made_or_chose(instructor_client, instructor):
    demo = create_demo().course
    made = instructor_client.post("/teach/courses/new/", {"name": "Markets"}, follow=True)
    course = made.context["course"]
    instructor_client.post(f"/teach/courses/{course.pk}/rename/", {"name": "Markets II"})
    instructor_client.post("/teach/lessons/two-desks/")
    assert Market.objects.first().course.name == "Markets II"

    def offered(query):
        return (
            instructor_client.get(f"/teach/lessons/bubble/{query}")
            .context["form"]["course"]
            .value()
        )

    assert [offered(x) for x in ("", f"?course={demo.pk}", "?course=x")] == [
        course.pk,
        demo.pk,
        course.pk,
    ]
    instructor_client.get(f"/teach/courses/{demo.pk}/")
    assert offered("") == demo.pk


def test_a_bad_name_or_a_strangers_course_changes_nothing(instructor_client, course, other_course):
    for name in (" ", "x" * 101, "fin 412", "a\0b"):
        assert instructor_client.post("/teach/courses/new/", {"name": name}).context["form"].errors
    theirs = f"/teach/courses/{other_course.pk}/"
    assert instructor_client.get(theirs).status_code == 404
    assert instructor_client.post(f"{theirs}rename/", {"name": "Mine"}).status_code == 404
    assert type(course).objects.count() == 2


def test_a_class_left_part_way_is_ended_from_the_page(live_hubs, instructor_client, course):
    market = start_lesson(course, "two-desks")
    seating.join(market, "Ada")
    end = f"/teach/{market.code}/end/"
    assert end in instructor_client.get(f"/teach/courses/{course.pk}/").text
    assert end not in instructor_client.post(end, follow=True).text
    assert cast.is_over(market)
    assert instructor_client.post(f"/teach/{market.code}/do/open/").status_code == 400
