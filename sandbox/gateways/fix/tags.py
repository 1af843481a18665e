"""The FIX tags and message types that Openbell reads or writes."""

from enum import IntEnum, StrEnum


class Tag(IntEnum):
    Account = 1
    AvgPx = 6
    BeginSeqNo = 7
    BeginString = 8
    ClOrdID = 11
    CumQty = 14
    EndSeqNo = 16
    ExecID = 17
    ExecInst = 18
    ExecTransType = 20
    LastMkt = 30
    LastPx = 31
    LastShares = 32
    MsgSeqNum = 34
    MsgType = 35
    NewSeqNo = 36
    OrderID = 37
    OrderQty = 38
    OrdStatus = 39
    OrdType = 40
    OrigClOrdID = 41
    PossDupFlag = 43
    Price = 44
    RefSeqNum = 45
    Rule80A = 47
    SenderCompID = 49
    SendingTime = 52
    Side = 54
    Symbol = 55
    TargetCompID = 56
    Text = 58
    TimeInForce = 59
    TransactTime = 60
    RawData = 96
    PossResend = 97
    EncryptMethod = 98
    StopPx = 99
    CxlRejReason = 102
    OrdRejReason = 103
    HeartBtInt = 108
    ClientID = 109
    MinQty = 110
    MaxFloor = 111
    TestReqID = 112
    OnBehalfOfCompID = 115
    OnBehalfOfSubID = 116
    OrigSendingTime = 122
    GapFillFlag = 123
    ResetSeqNumFlag = 141
    NoRelatedSym = 146
    ExecType = 150
    LeavesQty = 151
    PegDifference = 211
    MDReqID = 262
    SubscriptionRequestType = 263
    MarketDepth = 264
    MDUpdateType = 265
    AggregatedBook = 266
    NoMDEntries = 268
    MDEntryType = 269
    MDEntryPx = 270
    MDEntrySize = 271
    MDReqRejReason = 281
    SecurityReqID = 320
    SecurityResponseID = 322
    SecurityResponseType = 323
    RefTagID = 371
    RefMsgType = 372
    SessionRejectReason = 373
    ExecRestatementReason = 378
    BusinessRejectReason = 380
    TotalNumSecurities = 393
    CxlRejResponseTo = 434
    Password = 554
    SelfTradeType = 7928
    RoutingInstruction = 9487
    StpLevel = 21001
    FloorRole = 21002


class MsgType(StrEnum):
    HEARTBEAT = "0"
    TEST_REQUEST = "1"
    RESEND_REQUEST = "2"
    REJECT = "3"
    SEQUENCE_RESET = "4"
    LOGOUT = "5"
    EXECUTION_REPORT = "8"
    CANCEL_REJECT = "9"
    LOGON = "A"
    NEW_ORDER = "D"
    CANCEL = "F"
    REPLACE = "G"
    STATUS_REQUEST = "H"
    MARKET_DATA_REQUEST = "V"
    MARKET_DATA = "W"
    MARKET_DATA_REJECT = "Y"
    DEFINITION_REQUEST = "c"
    DEFINITION = "d"
    BUSINESS_REJECT = "j"


class Why(IntEnum):
    """SessionRejectReason."""

    INVALID_TAG = 0
    MISSING_TAG = 1
    EMPTY_VALUE = 4
    WRONG_VALUE = 5
    WRONG_FORMAT = 6
    COMP_ID = 9
    SENDING_TIME = 10
    INVALID_TYPE = 11


DEFINED_TYPES = frozenset("0123456789ABCDEFGHJKLMNPQRSTVWXYZabcdefghijklm")
"""Every message type of FIX 4.2. Those that start with U are for private use."""

DATA_AFTER_LENGTH = {90: 91, 93: 89, 95: 96, 212: 213, 445: 446} | {
    length: length + 1 for length in range(348, 366, 2)
}
"""A data field may hold the delimiter, so the field before it gives its length."""
