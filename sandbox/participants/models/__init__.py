from sandbox.participants.models.acts import Act
from sandbox.participants.models.courses import Course, Invitation, SignInLink
from sandbox.participants.models.firms import Firm, Stake, course_stakes
from sandbox.participants.models.traders import ClientId, Mpid, SubIdentifier, Trader

__all__ = [
    "Act",
    "ClientId",
    "Course",
    "Firm",
    "Invitation",
    "Mpid",
    "SignInLink",
    "Stake",
    "SubIdentifier",
    "Trader",
    "course_stakes",
]
