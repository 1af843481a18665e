"""A course's firms and places as a spreadsheet, which "Who is who" can read back."""

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from sandbox.participants.access import instructor_required
from sandbox.participants.views.courses import own_course
from sandbox.people.who import sheet
from sandbox.people.who.directory import Directory
from sandbox.reports.exports.cells import Table
from sandbox.reports.exports.kinds import CONTENT_TYPES, write_table


@never_cache
@instructor_required
@require_safe
def download(request: HttpRequest, course_id: int, extension: str) -> HttpResponse:
    course = own_course(request, course_id)
    if extension not in CONTENT_TYPES:
        raise Http404
    table = Table("Who is who", list(sheet.HEADINGS.values()), sheet.rows(Directory(course)))
    name = f"{slugify(f'{course.name} who is who')}.{extension}"
    return HttpResponse(
        write_table(table, extension),
        content_type=CONTENT_TYPES[extension],
        headers={"Content-Disposition": content_disposition_header(True, name)},
    )
