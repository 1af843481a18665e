BEGIN TRANSACTION;
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES(1,1,'add_course','Can add course');
INSERT INTO "auth_permission" VALUES(2,1,'change_course','Can change course');
INSERT INTO "auth_permission" VALUES(3,1,'delete_course','Can delete course');
INSERT INTO "auth_permission" VALUES(4,1,'view_course','Can view course');
INSERT INTO "auth_permission" VALUES(5,2,'add_clientid','Can add Client ID');
INSERT INTO "auth_permission" VALUES(6,2,'change_clientid','Can change Client ID');
INSERT INTO "auth_permission" VALUES(7,2,'delete_clientid','Can delete Client ID');
INSERT INTO "auth_permission" VALUES(8,2,'view_clientid','Can view Client ID');
INSERT INTO "auth_permission" VALUES(9,3,'add_firm','Can add firm');
INSERT INTO "auth_permission" VALUES(10,3,'change_firm','Can change firm');
INSERT INTO "auth_permission" VALUES(11,3,'delete_firm','Can delete firm');
INSERT INTO "auth_permission" VALUES(12,3,'view_firm','Can view firm');
INSERT INTO "auth_permission" VALUES(13,4,'add_invitation','Can add invitation');
INSERT INTO "auth_permission" VALUES(14,4,'change_invitation','Can change invitation');
INSERT INTO "auth_permission" VALUES(15,4,'delete_invitation','Can delete invitation');
INSERT INTO "auth_permission" VALUES(16,4,'view_invitation','Can view invitation');
INSERT INTO "auth_permission" VALUES(17,5,'add_mpid','Can add MPID');
INSERT INTO "auth_permission" VALUES(18,5,'change_mpid','Can change MPID');
INSERT INTO "auth_permission" VALUES(19,5,'delete_mpid','Can delete MPID');
INSERT INTO "auth_permission" VALUES(20,5,'view_mpid','Can view MPID');
INSERT INTO "auth_permission" VALUES(21,6,'add_signinlink','Can add sign in link');
INSERT INTO "auth_permission" VALUES(22,6,'change_signinlink','Can change sign in link');
INSERT INTO "auth_permission" VALUES(23,6,'delete_signinlink','Can delete sign in link');
INSERT INTO "auth_permission" VALUES(24,6,'view_signinlink','Can view sign in link');
INSERT INTO "auth_permission" VALUES(25,7,'add_stake','Can add stake');
INSERT INTO "auth_permission" VALUES(26,7,'change_stake','Can change stake');
INSERT INTO "auth_permission" VALUES(27,7,'delete_stake','Can delete stake');
INSERT INTO "auth_permission" VALUES(28,7,'view_stake','Can view stake');
INSERT INTO "auth_permission" VALUES(29,8,'add_subidentifier','Can add sub-identifier');
INSERT INTO "auth_permission" VALUES(30,8,'change_subidentifier','Can change sub-identifier');
INSERT INTO "auth_permission" VALUES(31,8,'delete_subidentifier','Can delete sub-identifier');
INSERT INTO "auth_permission" VALUES(32,8,'view_subidentifier','Can view sub-identifier');
INSERT INTO "auth_permission" VALUES(33,9,'add_trader','Can add trader');
INSERT INTO "auth_permission" VALUES(34,9,'change_trader','Can change trader');
INSERT INTO "auth_permission" VALUES(35,9,'delete_trader','Can delete trader');
INSERT INTO "auth_permission" VALUES(36,9,'view_trader','Can view trader');
INSERT INTO "auth_permission" VALUES(37,10,'add_market','Can add market');
INSERT INTO "auth_permission" VALUES(38,10,'change_market','Can change market');
INSERT INTO "auth_permission" VALUES(39,10,'delete_market','Can delete market');
INSERT INTO "auth_permission" VALUES(40,10,'view_market','Can view market');
INSERT INTO "auth_permission" VALUES(41,11,'add_journalentry','Can add journal entry');
INSERT INTO "auth_permission" VALUES(42,11,'change_journalentry','Can change journal entry');
INSERT INTO "auth_permission" VALUES(43,11,'delete_journalentry','Can delete journal entry');
INSERT INTO "auth_permission" VALUES(44,11,'view_journalentry','Can view journal entry');
INSERT INTO "auth_permission" VALUES(45,12,'add_mention','Can add mention');
INSERT INTO "auth_permission" VALUES(46,12,'change_mention','Can change mention');
INSERT INTO "auth_permission" VALUES(47,12,'delete_mention','Can delete mention');
INSERT INTO "auth_permission" VALUES(48,12,'view_mention','Can view mention');
INSERT INTO "auth_permission" VALUES(49,13,'add_savedstate','Can add saved state');
INSERT INTO "auth_permission" VALUES(50,13,'change_savedstate','Can change saved state');
INSERT INTO "auth_permission" VALUES(51,13,'delete_savedstate','Can delete saved state');
INSERT INTO "auth_permission" VALUES(52,13,'view_savedstate','Can view saved state');
INSERT INTO "auth_permission" VALUES(53,14,'add_seat','Can add seat');
INSERT INTO "auth_permission" VALUES(54,14,'change_seat','Can change seat');
INSERT INTO "auth_permission" VALUES(55,14,'delete_seat','Can delete seat');
INSERT INTO "auth_permission" VALUES(56,14,'view_seat','Can view seat');
INSERT INTO "auth_permission" VALUES(57,15,'add_symbol','Can add symbol');
INSERT INTO "auth_permission" VALUES(58,15,'change_symbol','Can change symbol');
INSERT INTO "auth_permission" VALUES(59,15,'delete_symbol','Can delete symbol');
INSERT INTO "auth_permission" VALUES(60,15,'view_symbol','Can view symbol');
INSERT INTO "auth_permission" VALUES(61,16,'add_ending','Can add ending');
INSERT INTO "auth_permission" VALUES(62,16,'change_ending','Can change ending');
INSERT INTO "auth_permission" VALUES(63,16,'delete_ending','Can delete ending');
INSERT INTO "auth_permission" VALUES(64,16,'view_ending','Can view ending');
INSERT INTO "auth_permission" VALUES(65,17,'add_flowfile','Can add flow file');
INSERT INTO "auth_permission" VALUES(66,17,'change_flowfile','Can change flow file');
INSERT INTO "auth_permission" VALUES(67,17,'delete_flowfile','Can delete flow file');
INSERT INTO "auth_permission" VALUES(68,17,'view_flowfile','Can view flow file');
INSERT INTO "auth_permission" VALUES(69,18,'add_lessonrun','Can add lesson run');
INSERT INTO "auth_permission" VALUES(70,18,'change_lessonrun','Can change lesson run');
INSERT INTO "auth_permission" VALUES(71,18,'delete_lessonrun','Can delete lesson run');
INSERT INTO "auth_permission" VALUES(72,18,'view_lessonrun','Can view lesson run');
INSERT INTO "auth_permission" VALUES(73,19,'add_dealtfirm','Can add dealt firm');
INSERT INTO "auth_permission" VALUES(74,19,'change_dealtfirm','Can change dealt firm');
INSERT INTO "auth_permission" VALUES(75,19,'delete_dealtfirm','Can delete dealt firm');
INSERT INTO "auth_permission" VALUES(76,19,'view_dealtfirm','Can view dealt firm');
INSERT INTO "auth_permission" VALUES(77,20,'add_groupfirm','Can add group firm');
INSERT INTO "auth_permission" VALUES(78,20,'change_groupfirm','Can change group firm');
INSERT INTO "auth_permission" VALUES(79,20,'delete_groupfirm','Can delete group firm');
INSERT INTO "auth_permission" VALUES(80,20,'view_groupfirm','Can view group firm');
INSERT INTO "auth_permission" VALUES(81,21,'add_student','Can add student');
INSERT INTO "auth_permission" VALUES(82,21,'change_student','Can change student');
INSERT INTO "auth_permission" VALUES(83,21,'delete_student','Can delete student');
INSERT INTO "auth_permission" VALUES(84,21,'view_student','Can view student');
INSERT INTO "auth_permission" VALUES(85,22,'add_attendance','Can add attendance');
INSERT INTO "auth_permission" VALUES(86,22,'change_attendance','Can change attendance');
INSERT INTO "auth_permission" VALUES(87,22,'delete_attendance','Can delete attendance');
INSERT INTO "auth_permission" VALUES(88,22,'view_attendance','Can view attendance');
INSERT INTO "auth_permission" VALUES(89,23,'add_finalroster','Can add final roster');
INSERT INTO "auth_permission" VALUES(90,23,'change_finalroster','Can change final roster');
INSERT INTO "auth_permission" VALUES(91,23,'delete_finalroster','Can delete final roster');
INSERT INTO "auth_permission" VALUES(92,23,'view_finalroster','Can view final roster');
INSERT INTO "auth_permission" VALUES(93,24,'add_savedsummary','Can add saved summary');
INSERT INTO "auth_permission" VALUES(94,24,'change_savedsummary','Can change saved summary');
INSERT INTO "auth_permission" VALUES(95,24,'delete_savedsummary','Can delete saved summary');
INSERT INTO "auth_permission" VALUES(96,24,'view_savedsummary','Can view saved summary');
INSERT INTO "auth_permission" VALUES(97,25,'add_savedbook','Can add saved book');
INSERT INTO "auth_permission" VALUES(98,25,'change_savedbook','Can change saved book');
INSERT INTO "auth_permission" VALUES(99,25,'delete_savedbook','Can delete saved book');
INSERT INTO "auth_permission" VALUES(100,25,'view_savedbook','Can view saved book');
INSERT INTO "auth_permission" VALUES(101,26,'add_login','Can add login');
INSERT INTO "auth_permission" VALUES(102,26,'change_login','Can change login');
INSERT INTO "auth_permission" VALUES(103,26,'delete_login','Can delete login');
INSERT INTO "auth_permission" VALUES(104,26,'view_login','Can view login');
INSERT INTO "auth_permission" VALUES(105,27,'add_progress','Can add progress');
INSERT INTO "auth_permission" VALUES(106,27,'change_progress','Can change progress');
INSERT INTO "auth_permission" VALUES(107,27,'delete_progress','Can delete progress');
INSERT INTO "auth_permission" VALUES(108,27,'view_progress','Can view progress');
INSERT INTO "auth_permission" VALUES(109,28,'add_binarylogin','Can add binary login');
INSERT INTO "auth_permission" VALUES(110,28,'change_binarylogin','Can change binary login');
INSERT INTO "auth_permission" VALUES(111,28,'delete_binarylogin','Can delete binary login');
INSERT INTO "auth_permission" VALUES(112,28,'view_binarylogin','Can view binary login');
INSERT INTO "auth_permission" VALUES(113,29,'add_dropcopy','Can add drop-copy session');
INSERT INTO "auth_permission" VALUES(114,29,'change_dropcopy','Can change drop-copy session');
INSERT INTO "auth_permission" VALUES(115,29,'delete_dropcopy','Can delete drop-copy session');
INSERT INTO "auth_permission" VALUES(116,29,'view_dropcopy','Can view drop-copy session');
INSERT INTO "auth_permission" VALUES(117,30,'add_fixsession','Can add FIX session');
INSERT INTO "auth_permission" VALUES(118,30,'change_fixsession','Can change FIX session');
INSERT INTO "auth_permission" VALUES(119,30,'delete_fixsession','Can delete FIX session');
INSERT INTO "auth_permission" VALUES(120,30,'view_fixsession','Can view FIX session');
INSERT INTO "auth_permission" VALUES(121,31,'add_reportedorder','Can add reported order');
INSERT INTO "auth_permission" VALUES(122,31,'change_reportedorder','Can change reported order');
INSERT INTO "auth_permission" VALUES(123,31,'delete_reportedorder','Can delete reported order');
INSERT INTO "auth_permission" VALUES(124,31,'view_reportedorder','Can view reported order');
INSERT INTO "auth_permission" VALUES(125,32,'add_sentmessage','Can add sent message');
INSERT INTO "auth_permission" VALUES(126,32,'change_sentmessage','Can change sent message');
INSERT INTO "auth_permission" VALUES(127,32,'delete_sentmessage','Can delete sent message');
INSERT INTO "auth_permission" VALUES(128,32,'view_sentmessage','Can view sent message');
INSERT INTO "auth_permission" VALUES(129,33,'add_usedref','Can add used ref');
INSERT INTO "auth_permission" VALUES(130,33,'change_usedref','Can change used ref');
INSERT INTO "auth_permission" VALUES(131,33,'delete_usedref','Can delete used ref');
INSERT INTO "auth_permission" VALUES(132,33,'view_usedref','Can view used ref');
INSERT INTO "auth_permission" VALUES(133,34,'add_accessattempt','Can add access attempt');
INSERT INTO "auth_permission" VALUES(134,34,'change_accessattempt','Can change access attempt');
INSERT INTO "auth_permission" VALUES(135,34,'delete_accessattempt','Can delete access attempt');
INSERT INTO "auth_permission" VALUES(136,34,'view_accessattempt','Can view access attempt');
INSERT INTO "auth_permission" VALUES(137,35,'add_accesslog','Can add access log');
INSERT INTO "auth_permission" VALUES(138,35,'change_accesslog','Can change access log');
INSERT INTO "auth_permission" VALUES(139,35,'delete_accesslog','Can delete access log');
INSERT INTO "auth_permission" VALUES(140,35,'view_accesslog','Can view access log');
INSERT INTO "auth_permission" VALUES(141,36,'add_accessfailurelog','Can add access failure');
INSERT INTO "auth_permission" VALUES(142,36,'change_accessfailurelog','Can change access failure');
INSERT INTO "auth_permission" VALUES(143,36,'delete_accessfailurelog','Can delete access failure');
INSERT INTO "auth_permission" VALUES(144,36,'view_accessfailurelog','Can view access failure');
INSERT INTO "auth_permission" VALUES(145,37,'add_accessattemptexpiration','Can add access attempt expiration');
INSERT INTO "auth_permission" VALUES(146,37,'change_accessattemptexpiration','Can change access attempt expiration');
INSERT INTO "auth_permission" VALUES(147,37,'delete_accessattemptexpiration','Can delete access attempt expiration');
INSERT INTO "auth_permission" VALUES(148,37,'view_accessattemptexpiration','Can view access attempt expiration');
INSERT INTO "auth_permission" VALUES(149,38,'add_logentry','Can add log entry');
INSERT INTO "auth_permission" VALUES(150,38,'change_logentry','Can change log entry');
INSERT INTO "auth_permission" VALUES(151,38,'delete_logentry','Can delete log entry');
INSERT INTO "auth_permission" VALUES(152,38,'view_logentry','Can view log entry');
INSERT INTO "auth_permission" VALUES(153,39,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(154,39,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(155,39,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(156,39,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(157,40,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(158,40,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(159,40,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(160,40,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(161,41,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(162,41,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(163,41,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(164,41,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(165,42,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(166,42,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(167,42,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(168,42,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(169,43,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(170,43,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(171,43,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(172,43,'view_session','Can view session');
CREATE TABLE "auth_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "is_superuser" bool NOT NULL, "username" varchar(150) NOT NULL UNIQUE, "last_name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "is_staff" bool NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL, "first_name" varchar(150) NOT NULL);
INSERT INTO "auth_user" VALUES(1,'pbkdf2_sha256$1000000$zCYgzcTt0Ej1vRtVHWr3aY$J/Af7pH8bvZFe/YtPxE9y+fGm17OY8XsIRuZRS3A6M0=',NULL,0,'instructor','','',1,1,'2026-12-24 09:02:55.506721','');
CREATE TABLE "auth_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_user_user_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "axes_accessattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "get_data" text NOT NULL, "post_data" text NOT NULL, "failures_since_start" integer unsigned NOT NULL CHECK ("failures_since_start" >= 0));
CREATE TABLE "axes_accessattemptexpiration" ("access_attempt_id" integer NOT NULL PRIMARY KEY REFERENCES "axes_accessattempt" ("id") DEFERRABLE INITIALLY DEFERRED, "expires_at" datetime NOT NULL);
CREATE TABLE "axes_accessfailurelog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "locked_out" bool NOT NULL);
CREATE TABLE "axes_accesslog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "logout_time" datetime NULL, "session_hash" varchar(64) NOT NULL);
CREATE TABLE "classroom_attendance" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_seat_per_student" UNIQUE ("student_id", "market_id"));
INSERT INTO "classroom_attendance" VALUES(1,3,31,1);
INSERT INTO "classroom_attendance" VALUES(2,4,41,1);
INSERT INTO "classroom_attendance" VALUES(3,5,46,1);
CREATE TABLE "classroom_dealtfirm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "set_number" integer unsigned NOT NULL CHECK ("set_number" >= 0), "index" integer unsigned NOT NULL CHECK ("index" >= 0), "group" varchar(200) NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "mpid_id" bigint NOT NULL REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_firm_per_place_in_set" UNIQUE ("market_id", "set_number", "index"));
INSERT INTO "classroom_dealtfirm" VALUES(1,0,0,'',3,10);
INSERT INTO "classroom_dealtfirm" VALUES(2,0,1,'',3,11);
INSERT INTO "classroom_dealtfirm" VALUES(3,1,0,'',3,12);
INSERT INTO "classroom_dealtfirm" VALUES(4,1,1,'',3,13);
INSERT INTO "classroom_dealtfirm" VALUES(5,2,0,'',3,14);
INSERT INTO "classroom_dealtfirm" VALUES(6,2,1,'',3,15);
INSERT INTO "classroom_dealtfirm" VALUES(7,3,0,'',3,16);
INSERT INTO "classroom_dealtfirm" VALUES(8,3,1,'',3,17);
INSERT INTO "classroom_dealtfirm" VALUES(9,4,0,'',3,18);
INSERT INTO "classroom_dealtfirm" VALUES(10,4,1,'',3,19);
INSERT INTO "classroom_dealtfirm" VALUES(11,5,0,'',3,20);
INSERT INTO "classroom_dealtfirm" VALUES(12,5,1,'',3,21);
INSERT INTO "classroom_dealtfirm" VALUES(13,6,0,'',3,22);
INSERT INTO "classroom_dealtfirm" VALUES(14,6,1,'',3,23);
INSERT INTO "classroom_dealtfirm" VALUES(15,7,0,'',3,24);
INSERT INTO "classroom_dealtfirm" VALUES(16,7,1,'',3,25);
INSERT INTO "classroom_dealtfirm" VALUES(17,8,0,'',3,26);
INSERT INTO "classroom_dealtfirm" VALUES(18,8,1,'',3,27);
INSERT INTO "classroom_dealtfirm" VALUES(19,9,0,'',3,28);
INSERT INTO "classroom_dealtfirm" VALUES(20,9,1,'',3,29);
INSERT INTO "classroom_dealtfirm" VALUES(21,10,0,'',3,30);
INSERT INTO "classroom_dealtfirm" VALUES(22,10,1,'',3,31);
INSERT INTO "classroom_dealtfirm" VALUES(23,0,0,'Red',4,35);
INSERT INTO "classroom_dealtfirm" VALUES(24,0,1,'',4,36);
INSERT INTO "classroom_dealtfirm" VALUES(25,0,2,'',4,37);
INSERT INTO "classroom_dealtfirm" VALUES(26,0,3,'',4,38);
INSERT INTO "classroom_dealtfirm" VALUES(27,0,4,'',4,39);
INSERT INTO "classroom_dealtfirm" VALUES(28,0,0,'Red',5,42);
INSERT INTO "classroom_dealtfirm" VALUES(29,0,1,'',5,43);
CREATE TABLE "classroom_finalroster" ("ending_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_ending" ("market_id") DEFERRABLE INITIALLY DEFERRED, "students" text NOT NULL CHECK ((JSON_VALID("students") OR "students" IS NULL)));
CREATE TABLE "classroom_flowfile" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "data" BLOB NOT NULL, "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_flowfile" VALUES(1,X'1F8B0800C3DF2C6B00FF32D031044103031D530310D031E4020918C18480A23ABA865C00000000FFFF030037402A5F27000000',5);
CREATE TABLE "classroom_groupfirm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group" varchar(100) NOT NULL, "mpid_id" bigint NOT NULL UNIQUE REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_groupfirm" VALUES(1,'Red',8);
INSERT INTO "classroom_groupfirm" VALUES(2,'Blue',9);
CREATE TABLE "classroom_lessonrun" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "text" text NOT NULL, "seed" bigint NOT NULL, "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_lessonrun" VALUES(1,'title = "The double auction"
summary = "Everyone knows only their own value or cost, yet prices find the equilibrium. After Vernon Smith, 1962."
brief = """
In each round you have one unit to trade, and one number that only you can see. Keep it to \
yourself. Your profit is the gap between that number and your price; with no trade, you earn \
nothing. A unit is one share, so send orders for a quantity of 1. You cannot trade at a loss, and \
some numbers are too poor to trade at all. You get a new one each round.
"""
notes = """
Five rounds of two and a half minutes. It needs no background, and suits a first class. Do not \
show supply and demand, or say the word equilibrium, until it is over.

The first four rounds use the schedules of Smith''s first test: eleven buyers and eleven sellers, \
with values and costs from $0.75 to $3.25. They cross at $2.00 and six units, for a surplus of \
$7.50. Robots fill a class up to 22. A larger class repeats the numbers in matched pairs, which \
keeps the equilibrium at or around $2.00. The previous close of $1.40 is there to mislead.

Expect scattered prices in round 1 and a narrow range by round 3. Numbers move on each round, so \
nobody is stuck with one that cannot trade. After each close, students see the round''s efficiency \
and mean price.

In round 5 every value rises by $1.00 without notice. The equilibrium moves to $2.50 and eight \
units. Sellers know nothing of it, and their price rises anyway.

Before you open the debrief, have each student write down the price that they think was fair. \
Then show the curves, which nobody in the room had seen.
"""
questions = [
    "Nobody knew the curves. Where did the information in the price come from?",
    "Why did prices spread less in the later rounds?",
    "If you did not trade, was that bad luck, bad bargaining, or the efficient outcome?",
    "Efficiency can be 100% while prices are far from equilibrium. What does a wrong price change, and what does it not?",
    "Sellers: how did you find out that something had changed in round 5?",
]
cash = 100
max_order = 1
sets = 11

[[symbols]]
name = "UNIT"
close = 1.40

[[firms]]
name = "Buyer"
mpid = "BUYR"

[[firms.desks]]
name = "Buyer"
side = "buy"
brief = "Buy for as little as you can. You earn your value less the price."
robot = { kind = "haggler", every = 5 }

[[firms]]
name = "Seller"
mpid = "SELR"

[[firms.desks]]
name = "Seller"
side = "sell"
brief = "Sell for as much as you can. You earn the price less your cost."
robot = { kind = "haggler", every = 5 }

[[rounds]]
title = "First trades"
brief = "Look at your number, and decide what you will ask or offer."
pre_open = 30
seconds = 150
review = 30
# The nth value and the nth cost lie equally far from $2.00, so any number of pairs is balanced.
values = [[3.00], [1.50], [2.50], [1.00], [3.25], [2.00], [1.25], [2.75], [1.75], [2.25], [0.75]]
costs = [[1.00], [2.50], [1.50], [3.00], [0.75], [2.00], [2.75], [1.25], [2.25], [1.75], [3.25]]

[[rounds]]
title = "New numbers"
brief = "You have a new number. What did the last round''s prices tell you?"
pre_open = 15
seconds = 150
review = 30

[[rounds]]
title = "Third try"
brief = "Is it better to trade early, or to wait?"
pre_open = 15
seconds = 150
review = 30

[[rounds]]
title = "Fourth try"
brief = "Before the open, guess the price of the first trade."
pre_open = 15
seconds = 150
review = 30

[[rounds]]
title = "Last round"
brief = "One more number, and one more trade."
pre_open = 15
seconds = 150
values = [[4.00], [2.50], [3.50], [2.00], [4.25], [3.00], [2.25], [3.75], [2.75], [3.25], [1.75]]
',1,3);
INSERT INTO "classroom_lessonrun" VALUES(2,'title = "Who counts as self?"
summary = "Sub-identifiers, Client IDs, and the line between owning 74% of a firm and owning 75%."
brief = """
Your desk is one of six that are tied together. Harbor Holdings has two desks under one MPID, \
each with its own sub-identifier. It owns 75% of Keel Trading and 74% of Mast Capital. Two \
unrelated brokers both act for one pension fund. Every order carries an STP modifier, but the \
level changes each round. Find out whom you can still trade with.
"""
notes = """
Three rounds of five minutes, under the NYSE National rulebook, which is the only one with all \
three levels. Students are dealt in sets of six, and each sees who else is in their set.

Draw the six desks on the board, with the two stakes and the shared client. Before each round, \
have the class vote on which pairs will be stopped. Then let each set test its pairs: the seller \
offers 100 inside the spread and says the price aloud, and the buyer takes it. Say that this is a \
test of the plumbing. Arranging trades like that in a real market is an offence.

Round 1, MPID level: nobody is stopped. Harbor''s desks share an MPID, but their different \
sub-identifiers tell the exchange that they decide independently.

Round 2, client level: the two brokers are stopped, although their firms are unrelated. Desks \
with no Client ID cannot name that level, and stay at the MPID level.

Round 3, affiliate level: Harbor''s desks are stopped against each other and against Keel, at 75%. \
Mast, at 74%, trades with its owner freely. The brokers trade again, since an order names only one \
level.

For an encore, raise Harbor''s stake in Mast to 75 in the admin during round 3. It applies to the \
next order.
"""
questions = [
    "Why would a firm want two of its own desks to be able to trade with each other?",
    "Neither broker knew of the other''s order. Who should be responsible for the fund''s self-trade?",
    "Is a trade with a firm that you own 74% of any more real than one at 75%? Where would you draw the line?",
    "An order names one level. Which would you choose for Harbor, and what would slip through?",
    "The exchange takes a firm''s word for who its affiliates are. How could that be abused?",
]
shares = 5000
max_order = 1000
max_position = 15000

[[symbols]]
name = "XYZ"
close = 22.00

[[firms]]
name = "Harbor Holdings"
mpid = "HRBR"

[[firms.desks]]
name = "Index desk"
sub = "INDX"
side = "buy"
brief = "Buy 1,500 shares in each round. Try to buy some from Harbor''s other desk, from Keel and from Mast."
robot = { kind = "desk", every = 3 }

[[firms.desks]]
name = "Arbitrage desk"
sub = "ARB"
side = "sell"
brief = "Sell 1,000 shares in each round. Try to sell some to Harbor''s index desk."
robot = { kind = "desk", every = 6 }

[[firms]]
name = "Keel Trading"
mpid = "KEEL"
owners = { HRBR = 75 }

[[firms.desks]]
name = "75% subsidiary"
side = "sell"
brief = "Harbor owns 75% of your firm. Sell 1,000 shares in each round, and try to sell some to Harbor."
robot = { kind = "desk", every = 6 }

[[firms]]
name = "Mast Capital"
mpid = "MAST"
owners = { HRBR = 74 }

[[firms.desks]]
name = "74% subsidiary"
side = "sell"
brief = "Harbor owns 74% of your firm. Sell 1,000 shares in each round, and try to sell some to Harbor."
robot = { kind = "desk", every = 6 }

[[firms]]
name = "North Brokers"
mpid = "NRTH"

[[firms.desks]]
name = "The fund''s buying broker"
client = "FUND"
side = "buy"
brief = "One of the pension fund''s managers wants 1,500 shares in each round. Try to buy some from South Brokers."
robot = { kind = "desk", every = 3 }

[[firms]]
name = "South Brokers"
mpid = "STHB"

[[firms.desks]]
name = "The fund''s selling broker"
client = "FUND"
side = "sell"
brief = "Another of the fund''s managers wants 1,000 shares sold in each round. Try to sell some to North Brokers."
robot = { kind = "desk", every = 6 }

[[robots]]
kind = "maker"
size = 400
spread = 5
every = 1

[[robots]]
kind = "noise"
size = 100

[[robots]]
kind = "informed"
every = 10

[[rounds]]
title = "MPID level"
brief = "Mark every order N, at the MPID level. Are Harbor''s two desks stopped?"
stp = "N"
level = "mpid"
require_stp = true
review = 120

[[rounds]]
title = "Client level"
brief = "The brokers mark their orders N at the client level. Everyone else stays at the MPID level."
stp = "N"
level = "client"
require_stp = true
review = 120

[[rounds]]
title = "Affiliate level"
brief = "Mark every order N, at the affiliate level. Who can still trade with Harbor?"
stp = "N"
level = "affiliate"
require_stp = true
',1,4);
INSERT INTO "classroom_lessonrun" VALUES(3,'title = "Real order flow"
summary = "Work a large order against a LOBSTER message file, replayed at its own pace. Without a file, the flow is synthetic."
brief = """
The other orders in this book are a recording, played back second by second. They fill your \
orders and you can take theirs, by price and time as usual. But they cannot see you, and will \
not react. Work your client''s order at the best average price that you can.
"""
notes = """
Two rounds of ten minutes, which replay the first twenty minutes of the file. Upload a LOBSTER \
message file, or the zip that holds one, under Notes and your file; lobsterdata.com has samples. \
The previous close becomes the price of the file''s first order. With no file, seeded synthetic \
flow stands in, and every screen says so.

Let students watch for a minute before they trade. Ask them to pick one order near the top of the \
book and see whether it trades or vanishes. Nearly all vanish.

In round 1 students take liquidity, and in round 2 they supply it. Have each note the midpoint \
when they start, and compare their average price with it. Takers pay the spread and walk the book. \
Those who wait save the spread, but are filled most readily when the price is about to go against \
them, and may not finish.

Be frank about what a replay leaves out. The book starts empty in each round, since the file does \
not hold the orders that were already resting. Hidden executions are skipped. And real traders \
would have moved away from a class of eager buyers, so these costs are too low.
"""
questions = [
    "How far was your average price from the midpoint when you began? How much of that was the spread, and how much the market''s move?",
    "What did the price do just after your resting orders were filled?",
    "Most orders were cancelled without trading. Why send them?",
    "How would real traders have reacted to you, and what does that mean for a strategy tested on recorded data?",
]
cash = 2000000
shares = 4000
max_order = 1000
max_position = 10000

[[symbols]]
name = "XYZ"
close = 50.00
volatility = 0

[[firms]]
name = "Lakeside Brokers"
mpid = "LAKE"

[[firms.desks]]
name = "Buying broker"
side = "buy"
brief = "Buy 2,000 shares in each round."
robot = { kind = "desk", size = 100, every = 30 }

[[firms]]
name = "Hillside Brokers"
mpid = "HILL"

[[firms.desks]]
name = "Selling broker"
side = "sell"
brief = "Sell 2,000 shares in each round."
robot = { kind = "desk", size = 100, every = 30 }

[[robots]]
kind = "replay"
side = "buy"

[[robots]]
kind = "replay"
side = "sell"

[[rounds]]
title = "Take liquidity"
brief = "Use only orders that trade at once. You choose when, and how many shares at a time."
seconds = 600
review = 180

[[rounds]]
title = "Supply liquidity"
brief = "Use only orders that rest in the book, until the last minute. Then finish however you can."
seconds = 600
events = [{ at = 540, news = "One minute left. Finish your order." }]
',1,5);
CREATE TABLE "classroom_student" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "student_id" varchar(100) NOT NULL, "email" varchar(254) NOT NULL, "login" varchar(254) NOT NULL, "group" varchar(100) NOT NULL, "system" varchar(12) NOT NULL, "identity" text NOT NULL CHECK ((JSON_VALID("identity") OR "identity" IS NULL)), "key" varchar(32) NOT NULL UNIQUE, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "trader_id" bigint NULL UNIQUE REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_student" VALUES(1,'Zoë Álvarez','007','','','Red','other','[["Name", "Zo\u00eb \u00c1lvarez"], ["ID", "007"]]','5P1v54V-W8qZXcl7MkUIsQ',3,9);
INSERT INTO "classroom_student" VALUES(2,'Li Lei','008','','','Blue','other','[["Name", "Li Lei"], ["ID", "008"]]','a4a7hzR_Xfj2r4zavXCaPg',3,10);
CREATE TABLE "django_admin_log" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "object_id" text NULL, "object_repr" varchar(200) NOT NULL, "action_flag" smallint unsigned NOT NULL CHECK ("action_flag" >= 0), "change_message" text NOT NULL, "content_type_id" integer NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "action_time" datetime NOT NULL);
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES(1,'participants','course');
INSERT INTO "django_content_type" VALUES(2,'participants','clientid');
INSERT INTO "django_content_type" VALUES(3,'participants','firm');
INSERT INTO "django_content_type" VALUES(4,'participants','invitation');
INSERT INTO "django_content_type" VALUES(5,'participants','mpid');
INSERT INTO "django_content_type" VALUES(6,'participants','signinlink');
INSERT INTO "django_content_type" VALUES(7,'participants','stake');
INSERT INTO "django_content_type" VALUES(8,'participants','subidentifier');
INSERT INTO "django_content_type" VALUES(9,'participants','trader');
INSERT INTO "django_content_type" VALUES(10,'markets','market');
INSERT INTO "django_content_type" VALUES(11,'markets','journalentry');
INSERT INTO "django_content_type" VALUES(12,'markets','mention');
INSERT INTO "django_content_type" VALUES(13,'markets','savedstate');
INSERT INTO "django_content_type" VALUES(14,'markets','seat');
INSERT INTO "django_content_type" VALUES(15,'markets','symbol');
INSERT INTO "django_content_type" VALUES(16,'markets','ending');
INSERT INTO "django_content_type" VALUES(17,'classroom','flowfile');
INSERT INTO "django_content_type" VALUES(18,'classroom','lessonrun');
INSERT INTO "django_content_type" VALUES(19,'classroom','dealtfirm');
INSERT INTO "django_content_type" VALUES(20,'classroom','groupfirm');
INSERT INTO "django_content_type" VALUES(21,'classroom','student');
INSERT INTO "django_content_type" VALUES(22,'classroom','attendance');
INSERT INTO "django_content_type" VALUES(23,'classroom','finalroster');
INSERT INTO "django_content_type" VALUES(24,'reports','savedsummary');
INSERT INTO "django_content_type" VALUES(25,'reports','savedbook');
INSERT INTO "django_content_type" VALUES(26,'gateways','login');
INSERT INTO "django_content_type" VALUES(27,'gateways','progress');
INSERT INTO "django_content_type" VALUES(28,'gateways','binarylogin');
INSERT INTO "django_content_type" VALUES(29,'gateways','dropcopy');
INSERT INTO "django_content_type" VALUES(30,'gateways','fixsession');
INSERT INTO "django_content_type" VALUES(31,'gateways','reportedorder');
INSERT INTO "django_content_type" VALUES(32,'gateways','sentmessage');
INSERT INTO "django_content_type" VALUES(33,'gateways','usedref');
INSERT INTO "django_content_type" VALUES(34,'axes','accessattempt');
INSERT INTO "django_content_type" VALUES(35,'axes','accesslog');
INSERT INTO "django_content_type" VALUES(36,'axes','accessfailurelog');
INSERT INTO "django_content_type" VALUES(37,'axes','accessattemptexpiration');
INSERT INTO "django_content_type" VALUES(38,'admin','logentry');
INSERT INTO "django_content_type" VALUES(39,'auth','permission');
INSERT INTO "django_content_type" VALUES(40,'auth','group');
INSERT INTO "django_content_type" VALUES(41,'auth','user');
INSERT INTO "django_content_type" VALUES(42,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(43,'sessions','session');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2026-12-24 09:02:53.186599');
INSERT INTO "django_migrations" VALUES(2,'auth','0001_initial','2026-12-24 09:02:53.200669');
INSERT INTO "django_migrations" VALUES(3,'admin','0001_initial','2026-12-24 09:02:53.208348');
INSERT INTO "django_migrations" VALUES(4,'admin','0002_logentry_remove_auto_add','2026-12-24 09:02:53.219504');
INSERT INTO "django_migrations" VALUES(5,'admin','0003_logentry_add_action_flag_choices','2026-12-24 09:02:53.225584');
INSERT INTO "django_migrations" VALUES(6,'contenttypes','0002_remove_content_type_name','2026-12-24 09:02:53.240188');
INSERT INTO "django_migrations" VALUES(7,'auth','0002_alter_permission_name_max_length','2026-12-24 09:02:53.249662');
INSERT INTO "django_migrations" VALUES(8,'auth','0003_alter_user_email_max_length','2026-12-24 09:02:53.258737');
INSERT INTO "django_migrations" VALUES(9,'auth','0004_alter_user_username_opts','2026-12-24 09:02:53.265073');
INSERT INTO "django_migrations" VALUES(10,'auth','0005_alter_user_last_login_null','2026-12-24 09:02:53.273663');
INSERT INTO "django_migrations" VALUES(11,'auth','0006_require_contenttypes_0002','2026-12-24 09:02:53.274942');
INSERT INTO "django_migrations" VALUES(12,'auth','0007_alter_validators_add_error_messages','2026-12-24 09:02:53.282731');
INSERT INTO "django_migrations" VALUES(13,'auth','0008_alter_user_username_max_length','2026-12-24 09:02:53.290383');
INSERT INTO "django_migrations" VALUES(14,'auth','0009_alter_user_last_name_max_length','2026-12-24 09:02:53.297976');
INSERT INTO "django_migrations" VALUES(15,'auth','0010_alter_group_name_max_length','2026-12-24 09:02:53.305297');
INSERT INTO "django_migrations" VALUES(16,'auth','0011_update_proxy_permissions','2026-12-24 09:02:53.310659');
INSERT INTO "django_migrations" VALUES(17,'auth','0012_alter_user_first_name_max_length','2026-12-24 09:02:53.317944');
INSERT INTO "django_migrations" VALUES(18,'axes','0001_initial','2026-12-24 09:02:53.321357');
INSERT INTO "django_migrations" VALUES(19,'axes','0002_auto_20151217_2044','2026-12-24 09:02:53.350104');
INSERT INTO "django_migrations" VALUES(20,'axes','0003_auto_20160322_0929','2026-12-24 09:02:53.362292');
INSERT INTO "django_migrations" VALUES(21,'axes','0004_auto_20181024_1538','2026-12-24 09:02:53.413582');
INSERT INTO "django_migrations" VALUES(22,'axes','0005_remove_accessattempt_trusted','2026-12-24 09:02:53.418780');
INSERT INTO "django_migrations" VALUES(23,'axes','0006_remove_accesslog_trusted','2026-12-24 09:02:53.423301');
INSERT INTO "django_migrations" VALUES(24,'axes','0007_alter_accessattempt_unique_together','2026-12-24 09:02:53.432806');
INSERT INTO "django_migrations" VALUES(25,'axes','0008_accessfailurelog','2026-12-24 09:02:53.436347');
INSERT INTO "django_migrations" VALUES(26,'axes','0009_add_session_hash','2026-12-24 09:02:53.440614');
INSERT INTO "django_migrations" VALUES(27,'axes','0010_accessattemptexpiration','2026-12-24 09:02:53.443927');
INSERT INTO "django_migrations" VALUES(28,'participants','0001_initial','2026-12-24 09:02:53.592649');
INSERT INTO "django_migrations" VALUES(29,'participants','0002_modifier_choices','2026-12-24 09:02:53.602583');
INSERT INTO "django_migrations" VALUES(30,'markets','0001_initial','2026-12-24 09:02:53.693421');
INSERT INTO "django_migrations" VALUES(31,'markets','0002_seat_role','2026-12-24 09:02:53.708524');
INSERT INTO "django_migrations" VALUES(32,'markets','0003_price_protection','2026-12-24 09:02:53.728741');
INSERT INTO "django_migrations" VALUES(33,'markets','0004_market_cast','2026-12-24 09:02:53.766368');
INSERT INTO "django_migrations" VALUES(34,'participants','0003_market_cast','2026-12-24 09:02:54.108023');
INSERT INTO "django_migrations" VALUES(35,'classroom','0001_initial','2026-12-24 09:02:54.159055');
INSERT INTO "django_migrations" VALUES(36,'classroom','0002_rosters','2026-12-24 09:02:54.217910');
INSERT INTO "django_migrations" VALUES(37,'classroom','0003_market_cast','2026-12-24 09:02:54.237527');
INSERT INTO "django_migrations" VALUES(38,'classroom','0004_move_casts','2026-12-24 09:02:54.259263');
INSERT INTO "django_migrations" VALUES(39,'gateways','0001_initial','2026-12-24 09:02:54.376412');
INSERT INTO "django_migrations" VALUES(40,'markets','0005_joined_from','2026-12-24 09:02:54.396349');
INSERT INTO "django_migrations" VALUES(41,'reports','0001_initial','2026-12-24 09:02:54.445572');
INSERT INTO "django_migrations" VALUES(42,'sessions','0001_initial','2026-12-24 09:02:54.449574');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "gateways_login" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(10) NOT NULL, "name" varchar(12) NOT NULL UNIQUE, "cancel_on_disconnect" bool NOT NULL, "stp_level" varchar(10) NOT NULL, "firm_id" bigint NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NULL REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "gateways_login" VALUES(1,'fix','TRAD-KHRWSF',0,'',NULL,2,6);
INSERT INTO "gateways_login" VALUES(2,'binary','M5BHS6X7QMHR',0,'',NULL,2,6);
INSERT INTO "gateways_login" VALUES(3,'fix','TRA0-AA92JJ',0,'',NULL,2,7);
INSERT INTO "gateways_login" VALUES(4,'binary','9WS4TCUE8AF4',0,'',NULL,2,7);
INSERT INTO "gateways_login" VALUES(5,'fix','TRA1-774KTQ',0,'',NULL,2,8);
INSERT INTO "gateways_login" VALUES(6,'binary','DEKTUTMH989W',0,'',NULL,2,8);
CREATE TABLE "gateways_progress" ("login_id" bigint NOT NULL PRIMARY KEY REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, "next_in" bigint NOT NULL, "next_out" bigint NOT NULL, "followed" bigint NOT NULL, "holder" varchar(100) NOT NULL, "held_until" bigint NOT NULL, "owes_cancel" bool NOT NULL);
INSERT INTO "gateways_progress" VALUES(1,4,4,38,'',0,0);
INSERT INTO "gateways_progress" VALUES(4,3,2,39,'',0,0);
CREATE TABLE "gateways_reportedorder" ("order_id" varchar(90) NOT NULL, "body" text NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "order_id"));
INSERT INTO "gateways_reportedorder" VALUES('6:fix1','["6:fix1",38,"fix1",["TRAD","TRAD","TRAD-KHRWSF","trader-6","",""],"XYZ","buy",100,215000,{},null,null,"",0,0,null,null]',1);
INSERT INTO "gateways_reportedorder" VALUES('7:bin1','["7:bin1",39,"bin1",["TRA0","TRA0","binary-4","trader-7","",""],"XYZ","buy",100,214000,{},null,null,"",0,0,null,null]',4);
CREATE TABLE "gateways_sentmessage" ("seq" bigint NOT NULL, "body" BLOB NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "seq"));
INSERT INTO "gateways_sentmessage" VALUES(2,X'383D4649582E342E3201393D3139360133353D380134393D4F50454E42454C4C0135363D545241442D4B48525753460133343D320135323D32303236313232342D30393A30333A30322E3137310133373D33380131313D666978310131373D303030303136303030300132303D30013135303D300133393D300135353D58595A0135343D310133383D3130300134303D320135393D300133323D300133313D30013135313D3130300131343D3001363D300136303D32303236313232342D30393A30333A30322E3136390134343D32312E35300131303D30383801',1);
INSERT INTO "gateways_sentmessage" VALUES(1,X'00910038000000010000002701F12A28545241300000000000000000000000000000000062696E3100000000000000000000000000000000',4);
CREATE TABLE "gateways_usedref" ("ref" varchar(64) NOT NULL, "order_id" varchar(90) NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "ref"));
INSERT INTO "gateways_usedref" VALUES('fix1','6:fix1',1);
INSERT INTO "gateways_usedref" VALUES('bin1','7:bin1',4);
CREATE TABLE "markets_ending" ("market_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "last_seq" bigint NULL, "cast" text NOT NULL);
CREATE TABLE "markets_journalentry" ("seq" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "body" text NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "seq"));
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":10,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":10,"role":"desk:1"}}}',3);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":11,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":11,"role":"desk:2"}}}',3);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":12,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":12,"role":"desk:3"}}}',3);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":13,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":13,"role":"desk:4"}}}',3);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":14,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":14,"role":"desk:5"}}}',3);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":15,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":15,"role":"desk:6"}}}',3);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":16,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":16,"role":"desk:7"}}}',3);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":17,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":17,"role":"desk:8"}}}',3);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":18,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":18,"role":"desk:9"}}}',3);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":19,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":19,"role":"desk:10"}}}',3);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":20,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":20,"role":"desk:11"}}}',3);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":21,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":21,"role":"desk:12"}}}',3);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":22,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":22,"role":"desk:13"}}}',3);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":23,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":23,"role":"desk:14"}}}',3);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":24,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":24,"role":"desk:15"}}}',3);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":25,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":25,"role":"desk:16"}}}',3);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":26,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":26,"role":"desk:17"}}}',3);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":27,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":27,"role":"desk:18"}}}',3);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":28,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":28,"role":"desk:19"}}}',3);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":29,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":29,"role":"desk:20"}}}',3);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":30,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":30,"role":"desk:21"}}}',3);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":31,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":31,"role":"desk:0"}}}',3);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":30}}}',3);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":10,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":11,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":12,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":13,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":14,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":15,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(54,2,'{"seq":54,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":16,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(55,2,'{"seq":55,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":17,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(56,2,'{"seq":56,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":18,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(57,2,'{"seq":57,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":19,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(58,2,'{"seq":58,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":20,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(59,2,'{"seq":59,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":21,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(60,2,'{"seq":60,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":22,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(61,2,'{"seq":61,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":23,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(62,2,'{"seq":62,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":24,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(63,2,'{"seq":63,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":25,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(64,2,'{"seq":64,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":26,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(65,2,'{"seq":65,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":27,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(66,2,'{"seq":66,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":28,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(67,2,'{"seq":67,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":29,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(68,2,'{"seq":68,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":30,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(69,2,'{"seq":69,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":31,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(70,2,'{"seq":70,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"deal","data":{"round":1,"period":1,"hands":[[10,false,[10000],false],[11,true,[15000],false],[12,false,[25000],false],[13,true,[25000],false],[14,false,[15000],false],[15,true,[10000],false],[16,false,[30000],false],[17,true,[32500],false],[18,false,[7500],false],[19,true,[20000],false],[20,false,[20000],false],[21,true,[12500],false],[22,false,[27500],false],[23,true,[27500],false],[24,false,[12500],false],[25,true,[17500],false],[26,false,[22500],false],[27,true,[22500],false],[28,false,[17500],false],[29,true,[7500],false],[30,false,[32500],false],[31,true,[30000],false]]}}}',3);
INSERT INTO "markets_journalentry" VALUES(71,2,'{"seq":71,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":10,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(72,2,'{"seq":72,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":12,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(73,2,'{"seq":73,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":14,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(74,2,'{"seq":74,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":16,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(75,2,'{"seq":75,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":18,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(76,2,'{"seq":76,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":20,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(77,2,'{"seq":77,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":22,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(78,2,'{"seq":78,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":24,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(79,2,'{"seq":79,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":26,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(80,2,'{"seq":80,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":28,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(81,2,'{"seq":81,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":30,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(82,2,'{"seq":82,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',3);
INSERT INTO "markets_journalentry" VALUES(83,2,'{"seq":83,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"UNIT","automatic":true}',3);
INSERT INTO "markets_journalentry" VALUES(84,2,'{"seq":84,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":150}}}',3);
INSERT INTO "markets_journalentry" VALUES(85,2,'{"seq":85,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',3);
INSERT INTO "markets_journalentry" VALUES(86,2,'{"seq":86,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"14:r86","owner":["SEL1","SEL1","seat-14","trader-16","",""],"side":"sell","qty":1,"price":18800},"events":[{"type":"accepted","id":"14:r86"},{"type":"rested","id":"14:r86","price":18800,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":14,"origin":{"door":"robot"},"ask":18800}',3);
INSERT INTO "markets_journalentry" VALUES(87,2,'{"seq":87,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"26:r87","owner":["SEL7","SEL7","seat-26","trader-28","",""],"side":"sell","qty":1,"price":26300},"events":[{"type":"accepted","id":"26:r87"},{"type":"rested","id":"26:r87","price":26300,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":26,"origin":{"door":"robot"},"ask":18800}',3);
INSERT INTO "markets_journalentry" VALUES(88,2,'{"seq":88,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"13:r88","owner":["BUY1","BUY1","seat-13","trader-15","",""],"side":"buy","qty":1,"price":12600},"events":[{"type":"accepted","id":"13:r88"},{"type":"rested","id":"13:r88","price":12600,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":13,"origin":{"door":"robot"},"bid":12600,"ask":18800}',3);
INSERT INTO "markets_journalentry" VALUES(89,2,'{"seq":89,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"30:r89","owner":["SEL9","SEL9","seat-30","trader-32","",""],"side":"sell","qty":1,"price":36400},"events":[{"type":"accepted","id":"30:r89"},{"type":"rested","id":"30:r89","price":36400,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":30,"origin":{"door":"robot"},"bid":12600,"ask":18800}',3);
INSERT INTO "markets_journalentry" VALUES(90,2,'{"seq":90,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"29:r90","owner":["BUY9","BUY9","seat-29","trader-31","",""],"side":"buy","qty":1,"price":5175},"events":[{"type":"accepted","id":"29:r90"},{"type":"rested","id":"29:r90","price":5175,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":29,"origin":{"door":"robot"},"bid":12600,"ask":18800}',3);
INSERT INTO "markets_journalentry" VALUES(91,2,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"10:r91","owner":["SELR","SELR","seat-10","trader-12","",""],"side":"sell","qty":1,"price":16000},"events":[{"type":"accepted","id":"10:r91"},{"type":"rested","id":"10:r91","price":16000,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":10,"origin":{"door":"robot"},"bid":12600,"ask":16000}',3);
INSERT INTO "markets_journalentry" VALUES(92,2,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"24:r92","owner":["SEL6","SEL6","seat-24","trader-26","",""],"side":"sell","qty":1,"price":17800},"events":[{"type":"accepted","id":"24:r92"},{"type":"rested","id":"24:r92","price":17800,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":24,"origin":{"door":"robot"},"bid":12600,"ask":16000}',3);
INSERT INTO "markets_journalentry" VALUES(93,2,'{"seq":93,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"11:r93","owner":["BUY0","BUY0","seat-11","trader-13","",""],"side":"buy","qty":1,"price":10100},"events":[{"type":"accepted","id":"11:r93"},{"type":"rested","id":"11:r93","price":10100,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":11,"origin":{"door":"robot"},"bid":12600,"ask":16000}',3);
INSERT INTO "markets_journalentry" VALUES(94,2,'{"seq":94,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"12:r94","owner":["SEL0","SEL0","seat-12","trader-14","",""],"side":"sell","qty":1,"price":27500},"events":[{"type":"accepted","id":"12:r94"},{"type":"rested","id":"12:r94","price":27500,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":12,"origin":{"door":"robot"},"bid":12600,"ask":16000}',3);
INSERT INTO "markets_journalentry" VALUES(95,2,'{"seq":95,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"19:r95","owner":["BUY4","BUY4","seat-19","trader-21","",""],"side":"buy","qty":1,"price":12500},"events":[{"type":"accepted","id":"19:r95"},{"type":"rested","id":"19:r95","price":12500,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":19,"origin":{"door":"robot"},"bid":12600,"ask":16000}',3);
INSERT INTO "markets_journalentry" VALUES(96,2,'{"seq":96,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"17:r96","owner":["BUY3","BUY3","seat-17","trader-19","",""],"side":"buy","qty":1,"price":11500},"events":[{"type":"accepted","id":"17:r96"},{"type":"rested","id":"17:r96","price":11500,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":17,"origin":{"door":"robot"},"bid":12600,"ask":16000}',3);
INSERT INTO "markets_journalentry" VALUES(97,2,'{"seq":97,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"18:r97","owner":["SEL3","SEL3","seat-18","trader-20","",""],"side":"sell","qty":1,"price":15400},"events":[{"type":"accepted","id":"18:r97"},{"type":"rested","id":"18:r97","price":15400,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":18,"origin":{"door":"robot"},"bid":12600,"ask":15400}',3);
INSERT INTO "markets_journalentry" VALUES(98,2,'{"seq":98,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"replace","id":"12:r94","price":27000},"events":[{"type":"replaced","id":"12:r94","qty":1,"open_qty":1,"limit":27000,"stp":null,"kept_time":false},{"type":"rested","id":"12:r94","price":27000,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":12,"origin":{"door":"robot"},"bid":12600,"ask":15400}',3);
INSERT INTO "markets_journalentry" VALUES(99,2,'{"seq":99,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"16:r99","owner":["SEL2","SEL2","seat-16","trader-18","",""],"side":"sell","qty":1,"price":33600},"events":[{"type":"accepted","id":"16:r99"},{"type":"rested","id":"16:r99","price":33600,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":16,"origin":{"door":"robot"},"bid":12600,"ask":15400}',3);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"stakes","stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]]},"symbol":"XYZ"}',4);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":32,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":32,"role":"robot:0"}}}',4);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":32,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":33,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":33,"role":"robot:1"}}}',4);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":33,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":34,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":34,"role":"robot:2"}}}',4);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":34,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":36,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":36,"role":"desk:1"}}}',4);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":36,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":37,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":37,"role":"desk:2"}}}',4);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":37,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":38,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":38,"role":"desk:3"}}}',4);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":38,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":39,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":39,"role":"desk:4"}}}',4);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":39,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":40,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":40,"role":"desk:5"}}}',4);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":40,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":41,"role":"desk:0"}}}',4);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":41,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',4);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":220000}}}}',4);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"XYZ","automatic":true}',4);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":300}}}',4);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',4);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":224400}}}}',4);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r37","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"buy","qty":300,"price":220200},"events":[{"type":"accepted","id":"32:r37"},{"type":"rested","id":"32:r37","price":220200,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200}',4);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r38","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"sell","qty":700,"price":221200},"events":[{"type":"accepted","id":"32:r38"},{"type":"rested","id":"32:r38","price":221200,"open_qty":700,"shown_qty":700}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r39","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"buy","qty":600,"price":220100},"events":[{"type":"accepted","id":"32:r39"},{"type":"rested","id":"32:r39","price":220100,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r40","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"sell","qty":300,"price":221300},"events":[{"type":"accepted","id":"32:r40"},{"type":"rested","id":"32:r40","price":221300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r41","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"buy","qty":300,"price":220000},"events":[{"type":"accepted","id":"32:r41"},{"type":"rested","id":"32:r41","price":220000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r42","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"sell","qty":600,"price":221400},"events":[{"type":"accepted","id":"32:r42"},{"type":"rested","id":"32:r42","price":221400,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r43","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"buy","qty":500,"price":219900},"events":[{"type":"accepted","id":"32:r43"},{"type":"rested","id":"32:r43","price":219900,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r44","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"sell","qty":200,"price":221500},"events":[{"type":"accepted","id":"32:r44"},{"type":"rested","id":"32:r44","price":221500,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r45","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"buy","qty":600,"price":219800},"events":[{"type":"accepted","id":"32:r45"},{"type":"rested","id":"32:r45","price":219800,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r46","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"sell","qty":500,"price":221600},"events":[{"type":"accepted","id":"32:r46"},{"type":"rested","id":"32:r46","price":221600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r47","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"buy","qty":600,"price":219700},"events":[{"type":"accepted","id":"32:r47"},{"type":"rested","id":"32:r47","price":219700,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"32:r48","owner":["ROBO","ROBO","seat-32","trader-34","",""],"side":"sell","qty":400,"price":221700},"events":[{"type":"accepted","id":"32:r48"},{"type":"rested","id":"32:r48","price":221700,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":32,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"39:r49","owner":["NRTH","NRTH","seat-39","trader-41","","FUNDHRBR"],"side":"buy","qty":300,"price":220300,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"39:r49"},{"type":"rested","id":"39:r49","price":220300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":39,"origin":{"door":"robot"},"bid":220300,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"40:r50","owner":["STHB","STHB","seat-40","trader-42","","FUNDHRBR"],"side":"sell","qty":200,"price":221100,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"40:r50"},{"type":"rested","id":"40:r50","price":221100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":40,"origin":{"door":"robot"},"bid":220300,"ask":221100}',4);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"38:r51","owner":["MAST","MAST","seat-38","trader-40","",""],"side":"sell","qty":100,"price":221000,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"38:r51"},{"type":"rested","id":"38:r51","price":221000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":38,"origin":{"door":"robot"},"bid":220300,"ask":221000}',4);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"40:r52","owner":["STHB","STHB","seat-40","trader-42","","FUNDHRBR"],"side":"sell","qty":200,"price":220900,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"40:r52"},{"type":"rested","id":"40:r52","price":220900,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":40,"origin":{"door":"robot"},"bid":220300,"ask":220900}',4);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"33:r53","owner":["ROB0","ROB0","seat-33","trader-35","",""],"side":"sell","qty":100,"price":220300,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"33:r53"},{"type":"trade","buy_id":"39:r49","sell_id":"33:r53","qty":100,"price":220300,"buy_open_qty":200,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":33,"origin":{"door":"robot"},"bid":220300,"ask":220900}',4);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":42,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":42,"role":"robot:0"}}}',5);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":42,"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":43,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":43,"role":"robot:1"}}}',5);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":43,"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":45,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":45,"role":"desk:1"}}}',5);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":45,"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":46,"role":"desk:0"}}}',5);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":46,"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',5);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":500000}}}}',5);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"XYZ","automatic":true}',5);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":600}}}',5);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',5);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":510000}}}}',5);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"42:f1","owner":["ROBO","ROBO","seat-42","trader-44","",""],"side":"buy","qty":100,"price":500000},"events":[{"type":"accepted","id":"42:f1"},{"type":"rested","id":"42:f1","price":500000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":42,"origin":{"door":"robot"},"bid":500000}',5);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"43:f2","owner":["ROB0","ROB0","seat-43","trader-45","",""],"side":"sell","qty":100,"price":500500},"events":[{"type":"accepted","id":"43:f2"},{"type":"rested","id":"43:f2","price":500500,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":43,"origin":{"door":"robot"},"bid":500000,"ask":500500}',5);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"6:a1","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"buy","qty":300,"price":220000,"stp":"D"},"events":[{"type":"accepted","id":"6:a1"},{"type":"rested","id":"6:a1","price":220000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":6,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"7:b1","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"short","qty":100,"price":220000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"7:b1"}],"symbol":"XYZ","seat":7,"origin":{},"marked_short":true,"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"auction","kind":"open","price":220000,"qty":100,"reference":220000,"collared":false,"bids":[[220000,300]],"asks":[[220000,100]]},{"type":"trade","buy_id":"6:a1","sell_id":"7:b1","qty":100,"price":220000,"buy_open_qty":200,"sell_open_qty":0},{"type":"phase","phase":"continuous"},{"type":"bands","low":209000,"high":231000}],"symbol":"XYZ","bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"6:a2","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"sell","qty":50,"price":220000,"stp":"D"},"events":[{"type":"accepted","id":"6:a2"},{"type":"prevented","incoming_id":"6:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"6:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"},{"type":"reduced","id":"6:a1","qty":50,"open_qty":150,"stp":{"type":"prevented","incoming_id":"6:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"6:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"}},{"type":"cancelled","id":"6:a2","qty":50,"reason":"stp","stp":{"type":"prevented","incoming_id":"6:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"6:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"}}],"symbol":"XYZ","seat":6,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"6:a3","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"sell","qty":50,"price":220000},"events":[{"type":"accepted","id":"6:a3"},{"type":"trade","buy_id":"6:a1","sell_id":"6:a3","qty":50,"price":220000,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell","self_trade":{"level":"party","identifier":"trader-6","why":"unmarked","buy_level":"mpid"}}],"symbol":"XYZ","seat":6,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"6:a4","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"buy","qty":1,"price":220050},"events":[{"type":"rejected","id":"6:a4","reason":"bad-price","text":"22.005 is not a whole cent. Try 22.00 or 22.01."}],"symbol":"XYZ","seat":6,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"replace","id":"6:a1","qty":400,"price":219900},"events":[{"type":"replaced","id":"6:a1","qty":400,"open_qty":250,"limit":219900,"stp":"D","kept_time":false},{"type":"rested","id":"6:a1","price":219900,"open_qty":250,"shown_qty":250}],"symbol":"XYZ","seat":6,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"away","bid":219500,"ask":220500},"events":[{"type":"away","bid":219500,"ask":220500}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"7:b2","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"buy","qty":100,"price":220500},"events":[{"type":"accepted","id":"7:b2"},{"type":"routed","id":"7:b2","qty":100,"price":220500}],"symbol":"XYZ","seat":7,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"7:b2"},"events":[{"type":"ends-on-return","id":"7:b2","reason":"user"}],"symbol":"XYZ","seat":7,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"return","id":"7:b2","filled_qty":40},"events":[{"type":"filled-away","id":"7:b2","qty":40,"price":220500,"open_qty":60,"buying":true},{"type":"returned","id":"7:b2","qty":60},{"type":"away","bid":219500,"ask":null},{"type":"cancelled","id":"7:b2","qty":60,"reason":"user"}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"8:c1","owner":["TRA1","TRA1","seat-8","trader-8","",""],"side":"short","qty":10,"price":null,"terms":{"stop":219900}},"events":[{"type":"accepted","id":"8:c1"}],"symbol":"XYZ","seat":8,"origin":{},"marked_short":true,"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"7:b3","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"short","qty":10,"price":219900},"events":[{"type":"accepted","id":"7:b3"},{"type":"trade","buy_id":"6:a1","sell_id":"7:b3","qty":10,"price":219900,"buy_open_qty":240,"sell_open_qty":0,"taker":"sell"},{"type":"elected","id":"8:c1","stop":219900},{"type":"trade","buy_id":"6:a1","sell_id":"8:c1","qty":10,"price":219900,"buy_open_qty":230,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":7,"origin":{},"marked_short":true,"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"away","bid":null,"ask":null},"events":[{"type":"away","bid":null,"ask":null}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"8:c2","owner":["TRA1","TRA1","seat-8","trader-8","",""],"side":"buy","qty":100,"price":240000},"events":[{"type":"accepted","id":"8:c2"},{"type":"rested","id":"8:c2","price":231000,"open_qty":100,"shown_qty":100,"held_by":"band"},{"type":"limit-state","side":"bid"}],"symbol":"XYZ","seat":8,"origin":{},"bid":231000}',2);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":15,"day":1,"time":34215,"command":{"type":"wait","seconds":1},"events":[{"type":"paused","side":"bid","band":231000},{"type":"phase","phase":"halted"},{"type":"repriced","id":"8:c2","price":240000,"old_price":231000,"moved_by":"band","incoming":false},{"type":"rested","id":"8:c2","price":240000,"open_qty":100,"shown_qty":100},{"type":"limit-state","side":null}],"symbol":"XYZ","bid":240000}',2);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"order","id":"7:b4","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"short","qty":100,"price":240000},"events":[{"type":"accepted","id":"7:b4"},{"type":"rested","id":"7:b4","price":240000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":7,"origin":{},"marked_short":true,"bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"resume"},"events":[{"type":"extended","price":240000,"collar":235600}],"symbol":"XYZ","bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"cancel","id":"6:a1"},"events":[{"type":"cancelled","id":"6:a1","qty":230,"reason":"user"}],"symbol":"XYZ","seat":6,"origin":{},"bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"note","kind":"cancel-all","data":{"seat":6,"symbol":null,"session":null}}}',2);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"close"},"events":[{"type":"cancelled","id":"8:c2","qty":100,"reason":"expired"},{"type":"cancelled","id":"7:b4","qty":100,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"next-day"},"events":[{"type":"phase","phase":"pre-open"}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":208900,"high":230900}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"pause","reason":"A question"}}',2);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"pause","reason":null}}',2);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"ssr","on":true},"events":[{"type":"ssr","on":true,"by_hand":true}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"away","bid":219000,"ask":221000},"events":[{"type":"away","bid":219000,"ask":221000}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"6:first","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"buy","qty":100,"price":219500,"terms":{"gtc":true},"stp":"N"},"events":[{"type":"accepted","id":"6:first"},{"type":"rested","id":"6:first","price":219500,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":6,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"7:reserve","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"buy","qty":500,"price":219500,"terms":{"show":100}},"events":[{"type":"accepted","id":"7:reserve"},{"type":"rested","id":"7:reserve","price":219500,"open_qty":500,"shown_qty":100}],"symbol":"XYZ","seat":7,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"8:held","owner":["TRA1","TRA1","seat-8","trader-8","",""],"side":"short","qty":100,"price":210000,"terms":{"show":0}},"events":[{"type":"accepted","id":"8:held"},{"type":"rested","id":"8:held","price":219600,"open_qty":100,"shown_qty":0,"held_by":"short-sale"}],"symbol":"XYZ","seat":8,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"6:peg","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"buy","qty":100,"price":219400,"terms":{"peg":"primary","offset":300}},"events":[{"type":"accepted","id":"6:peg"},{"type":"rested","id":"6:peg","price":219200,"open_qty":100,"shown_qty":100,"held_by":"peg"}],"symbol":"XYZ","seat":6,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"7:stop","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"short","qty":100,"price":null,"terms":{"stop":210000}},"events":[{"type":"accepted","id":"7:stop"}],"symbol":"XYZ","seat":7,"origin":{},"marked_short":true,"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"7:close","owner":["TRA0","TRA0","seat-7","trader-7","",""],"side":"buy","qty":100,"price":219000,"terms":{"cls":true}},"events":[{"type":"accepted","id":"7:close"}],"symbol":"XYZ","seat":7,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"8:rpi","owner":["TRA1","TRA1","seat-8","trader-8","",""],"side":"short","qty":100,"price":220910,"terms":{"rpi":true}},"events":[{"type":"accepted","id":"8:rpi"}],"symbol":"XYZ","seat":8,"origin":{},"marked_short":true,"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"8:parked","owner":["TRA1","TRA1","seat-8","trader-8","",""],"side":"buy","qty":100,"price":210000,"terms":{"peg":"market","offset":300000}},"events":[{"type":"accepted","id":"8:parked"},{"type":"parked","id":"8:parked","why":"no-price"}],"symbol":"XYZ","seat":8,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"6:routed","owner":["TRAD","TRAD","seat-6","trader-6","",""],"side":"buy","qty":300,"price":221000},"events":[{"type":"accepted","id":"6:routed"},{"type":"trade","buy_id":"6:routed","sell_id":"8:held","qty":100,"price":219600,"buy_open_qty":200,"sell_open_qty":0,"taker":"buy"},{"type":"routed","id":"6:routed","qty":200,"price":221000}],"symbol":"XYZ","seat":6,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":1798102982165,"beat":16,"day":2,"time":34200,"command":{"type":"note","kind":"loaded"}}',2);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":1798102982169,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"6:fix1","owner":["TRAD","TRAD","TRAD-KHRWSF","trader-6","",""],"side":"buy","qty":100,"price":215000},"events":[{"type":"accepted","id":"6:fix1"},{"type":"rested","id":"6:fix1","price":215000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":6,"origin":{"door":"fix","session":"TRAD-KHRWSF","ref":"fix1","fields":{"symbol":"XYZ"}},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":1798102982184,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"7:bin1","owner":["TRA0","TRA0","binary-4","trader-7","",""],"side":"buy","qty":100,"price":214000},"events":[{"type":"accepted","id":"7:bin1"},{"type":"rested","id":"7:bin1","price":214000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":7,"origin":{"door":"binary","session":"binary-4","ref":"bin1","fields":{"symbol":"XYZ"}},"bid":219500}',2);
CREATE TABLE "markets_market" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "code" varchar(6) NOT NULL UNIQUE, "created" datetime NOT NULL, "rulebook" varchar(20) NOT NULL, "starting_cash" integer unsigned NOT NULL CHECK ("starting_cash" >= 0), "starting_shares" integer unsigned NOT NULL CHECK ("starting_shares" >= 0), "speed" real NOT NULL, "away_market" bool NOT NULL, "max_order_qty" integer unsigned NULL CHECK ("max_order_qty" >= 0), "max_position" integer unsigned NULL CHECK ("max_position" >= 0), "short_sales" bool NOT NULL, "short_exempt" bool NOT NULL, "max_open_orders" integer unsigned NOT NULL CHECK ("max_open_orders" >= 0), "messages_per_second" integer unsigned NOT NULL CHECK ("messages_per_second" >= 0), "locked" bool NOT NULL, "revision" bigint NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "roster_only" bool NOT NULL);
INSERT INTO "markets_market" VALUES(1,'Demo market','86U4UW','2026-12-24 09:02:55.762897','national',100000,1000,1.0,0,NULL,NULL,1,0,1000,50,0,2287477578942030224,1,0);
INSERT INTO "markets_market" VALUES(2,'Plain market','2EMC5W','2026-12-24 09:02:56.788238','national',0,0,1.0,0,NULL,NULL,1,1,1000,50,0,2727767815123935879,2,0);
INSERT INTO "markets_market" VALUES(3,'The double auction','RTX7KB','2026-12-24 09:02:59.350973','national',100,0,1.0,0,1,NULL,1,0,1000,50,0,931009049271646789,3,0);
INSERT INTO "markets_market" VALUES(4,'Who counts as self?','WKYTTY','2026-12-24 09:02:59.585187','national',100000,5000,1.0,0,1000,15000,1,0,1000,50,0,1451753616892491013,3,0);
INSERT INTO "markets_market" VALUES(5,'Real order flow','BNVTAN','2026-12-24 09:02:59.722972','national',2000000,4000,1.0,0,1000,10000,1,0,1000,50,0,2410627900180749240,3,0);
CREATE TABLE "markets_mention" ("seat" bigint NOT NULL, "order_id" varchar(64) NOT NULL, "seq" bigint NOT NULL, "placed" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "seat", "order_id", "seq"));
INSERT INTO "markets_mention" VALUES(6,'a1',1,1,2);
INSERT INTO "markets_mention" VALUES(7,'b1',2,1,2);
INSERT INTO "markets_mention" VALUES(6,'a1',3,0,2);
INSERT INTO "markets_mention" VALUES(7,'b1',3,0,2);
INSERT INTO "markets_mention" VALUES(6,'a2',4,1,2);
INSERT INTO "markets_mention" VALUES(6,'a1',4,0,2);
INSERT INTO "markets_mention" VALUES(6,'a3',5,1,2);
INSERT INTO "markets_mention" VALUES(6,'a1',5,0,2);
INSERT INTO "markets_mention" VALUES(6,'a4',6,1,2);
INSERT INTO "markets_mention" VALUES(6,'a1',7,0,2);
INSERT INTO "markets_mention" VALUES(7,'b2',9,1,2);
INSERT INTO "markets_mention" VALUES(7,'b2',10,0,2);
INSERT INTO "markets_mention" VALUES(7,'b2',11,0,2);
INSERT INTO "markets_mention" VALUES(8,'c1',12,1,2);
INSERT INTO "markets_mention" VALUES(7,'b3',13,1,2);
INSERT INTO "markets_mention" VALUES(6,'a1',13,0,2);
INSERT INTO "markets_mention" VALUES(8,'c1',13,0,2);
INSERT INTO "markets_mention" VALUES(8,'c2',15,1,2);
INSERT INTO "markets_mention" VALUES(8,'c2',16,0,2);
INSERT INTO "markets_mention" VALUES(7,'b4',17,1,2);
INSERT INTO "markets_mention" VALUES(6,'a1',19,0,2);
INSERT INTO "markets_mention" VALUES(8,'c2',21,0,2);
INSERT INTO "markets_mention" VALUES(7,'b4',21,0,2);
INSERT INTO "markets_mention" VALUES(6,'first',28,1,2);
INSERT INTO "markets_mention" VALUES(7,'reserve',29,1,2);
INSERT INTO "markets_mention" VALUES(8,'held',30,1,2);
INSERT INTO "markets_mention" VALUES(6,'peg',31,1,2);
INSERT INTO "markets_mention" VALUES(7,'stop',32,1,2);
INSERT INTO "markets_mention" VALUES(7,'close',33,1,2);
INSERT INTO "markets_mention" VALUES(8,'rpi',34,1,2);
INSERT INTO "markets_mention" VALUES(8,'parked',35,1,2);
INSERT INTO "markets_mention" VALUES(6,'routed',36,1,2);
INSERT INTO "markets_mention" VALUES(8,'held',36,0,2);
INSERT INTO "markets_mention" VALUES(6,'fix1',38,1,2);
INSERT INTO "markets_mention" VALUES(7,'bin1',39,1,2);
CREATE TABLE "markets_savedstate" ("number" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "is_checkpoint" bool NOT NULL, "body" text NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "number"));
INSERT INTO "markets_savedstate" VALUES(1,2,1,'{"seq":44,"beats":0,"paused":null,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{},"tapes":{"UNIT":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"10":"desk:1","11":"desk:2","12":"desk:3","13":"desk:4","14":"desk:5","15":"desk:6","16":"desk:7","17":"desk:8","18":"desk:9","19":"desk:10","20":"desk:11","21":"desk:12","22":"desk:13","23":"desk:14","24":"desk:15","25":"desk:16","26":"desk:17","27":"desk:18","28":"desk:19","29":"desk:20","30":"desk:21","31":"desk:0"}},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',3);
INSERT INTO "markets_savedstate" VALUES(2,2,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":3,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"time":34203,"phase":"continuous"},"last_time":14,"stakes":[],"orders":[["14:r86",["SEL1","SEL1","seat-14","trader-16","",""],"sell",false,18800,{},1,null,null,null,false,false,0,1,18800,1,"book",null,null,null],["26:r87",["SEL7","SEL7","seat-26","trader-28","",""],"sell",false,26300,{},1,null,null,null,false,false,0,1,26300,2,"book",null,null,null],["13:r88",["BUY1","BUY1","seat-13","trader-15","",""],"buy",true,12600,{},1,null,null,null,false,false,0,1,12600,3,"book",null,null,null],["30:r89",["SEL9","SEL9","seat-30","trader-32","",""],"sell",false,36400,{},1,null,null,null,false,false,0,1,36400,4,"book",null,null,null],["29:r90",["BUY9","BUY9","seat-29","trader-31","",""],"buy",true,5175,{},1,null,null,null,false,false,0,1,5175,5,"book",null,null,null],["10:r91",["SELR","SELR","seat-10","trader-12","",""],"sell",false,16000,{},1,null,null,null,false,false,0,1,16000,6,"book",null,null,null],["24:r92",["SEL6","SEL6","seat-24","trader-26","",""],"sell",false,17800,{},1,null,null,null,false,false,0,1,17800,7,"book",null,null,null],["11:r93",["BUY0","BUY0","seat-11","trader-13","",""],"buy",true,10100,{},1,null,null,null,false,false,0,1,10100,8,"book",null,null,null],["12:r94",["SEL0","SEL0","seat-12","trader-14","",""],"sell",false,27000,{},1,null,null,null,false,false,0,1,27000,13,"book",null,null,null],["19:r95",["BUY4","BUY4","seat-19","trader-21","",""],"buy",true,12500,{},1,null,null,null,false,false,0,1,12500,10,"book",null,null,null],["17:r96",["BUY3","BUY3","seat-17","trader-19","",""],"buy",true,11500,{},1,null,null,null,false,false,0,1,11500,11,"book",null,null,null],["18:r97",["SEL3","SEL3","seat-18","trader-20","",""],"sell",false,15400,{},1,null,null,null,false,false,0,1,15400,12,"book",null,null,null],["16:r99",["SEL2","SEL2","seat-16","trader-18","",""],"sell",false,33600,{},1,null,null,null,false,false,0,1,33600,14,"book",null,null,null]],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(1,2,1,'{"seq":27,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"accounts":{"32":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"33":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"34":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"36":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"37":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"38":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"39":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"40":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"41":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"32":"robot:0","33":"robot:1","34":"robot:2","36":"desk:1","37":"desk:2","38":"desk:3","39":"desk:4","40":"desk:5","41":"desk:0"}},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',4);
INSERT INTO "markets_savedstate" VALUES(2,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"phase":"continuous"},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"phase":"continuous"},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220300,"time":34203,"phase":"continuous","last_move":1},"last_time":16,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[["32:r37",["ROBO","ROBO","seat-32","trader-34","",""],"buy",true,220200,{},300,null,null,null,false,false,0,300,220200,1,"book",null,null,null],["32:r38",["ROBO","ROBO","seat-32","trader-34","",""],"sell",false,221200,{},700,null,null,null,false,false,0,700,221200,2,"book",null,null,null],["32:r39",["ROBO","ROBO","seat-32","trader-34","",""],"buy",true,220100,{},600,null,null,null,false,false,0,600,220100,3,"book",null,null,null],["32:r40",["ROBO","ROBO","seat-32","trader-34","",""],"sell",false,221300,{},300,null,null,null,false,false,0,300,221300,4,"book",null,null,null],["32:r41",["ROBO","ROBO","seat-32","trader-34","",""],"buy",true,220000,{},300,null,null,null,false,false,0,300,220000,5,"book",null,null,null],["32:r42",["ROBO","ROBO","seat-32","trader-34","",""],"sell",false,221400,{},600,null,null,null,false,false,0,600,221400,6,"book",null,null,null],["32:r43",["ROBO","ROBO","seat-32","trader-34","",""],"buy",true,219900,{},500,null,null,null,false,false,0,500,219900,7,"book",null,null,null],["32:r44",["ROBO","ROBO","seat-32","trader-34","",""],"sell",false,221500,{},200,null,null,null,false,false,0,200,221500,8,"book",null,null,null],["32:r45",["ROBO","ROBO","seat-32","trader-34","",""],"buy",true,219800,{},600,null,null,null,false,false,0,600,219800,9,"book",null,null,null],["32:r46",["ROBO","ROBO","seat-32","trader-34","",""],"sell",false,221600,{},500,null,null,null,false,false,0,500,221600,10,"book",null,null,null],["32:r47",["ROBO","ROBO","seat-32","trader-34","",""],"buy",true,219700,{},600,null,null,null,false,false,0,600,219700,11,"book",null,null,null],["32:r48",["ROBO","ROBO","seat-32","trader-34","",""],"sell",false,221700,{},400,null,null,null,false,false,0,400,221700,12,"book",null,null,null],["39:r49",["NRTH","NRTH","seat-39","trader-41","","FUNDHRBR"],"buy",true,220300,{},200,"N","mpid","mpid",false,false,100,200,220300,13,"book",null,null,null],["40:r50",["STHB","STHB","seat-40","trader-42","","FUNDHRBR"],"sell",false,221100,{},200,"N","mpid","mpid",false,false,0,200,221100,14,"book",null,null,null],["38:r51",["MAST","MAST","seat-38","trader-40","",""],"sell",false,221000,{},100,"N","mpid","mpid",false,false,0,100,221000,15,"book",null,null,null],["40:r52",["STHB","STHB","seat-40","trader-42","","FUNDHRBR"],"sell",false,220900,{},200,"N","mpid","mpid",false,false,0,200,220900,16,"book",null,null,null]],"used_ids":null}},"ended":["33:r53"]}',4);
INSERT INTO "markets_savedstate" VALUES(1,2,1,'{"seq":11,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"42":{"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000},"43":{"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000},"45":{"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000},"46":{"cash":20000000000,"shares":{"XYZ":4000},"basis":22000000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"42":"robot:0","43":"robot:1","45":"desk:1","46":"desk:0"}},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',5);
INSERT INTO "markets_savedstate" VALUES(2,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"time":34203,"phase":"continuous"},"last_time":2,"stakes":[],"orders":[["42:f1",["ROBO","ROBO","seat-42","trader-44","",""],"buy",true,500000,{},100,null,null,null,false,false,0,100,500000,1,"book",null,null,null],["43:f2",["ROB0","ROB0","seat-43","trader-45","",""],"sell",false,500500,{},100,null,null,null,false,false,0,100,500500,2,"book",null,null,null]],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(36,2,1,'{"seq":37,"beats":16,"paused":null,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":15,"stakes":[],"orders":[["6:routed",["TRAD","TRAD","seat-6","trader-6","",""],"buy",true,221000,{},200,null,null,null,false,false,100,0,221000,0,"routed",null,null,null],["6:first",["TRAD","TRAD","seat-6","trader-6","",""],"buy",true,219500,{"gtc":true},100,"N","mpid",null,false,false,0,100,219500,8,"book",null,null,null],["7:reserve",["TRA0","TRA0","seat-7","trader-7","",""],"buy",true,219500,{"show":100},500,null,null,null,false,false,0,100,219500,9,"book",null,null,null],["6:peg",["TRAD","TRAD","seat-6","trader-6","",""],"buy",true,219400,{"peg":"primary","offset":300},100,null,null,null,false,false,0,100,219200,11,"book","peg",null,null],["7:stop",["TRA0","TRA0","seat-7","trader-7","",""],"short",false,null,{"stop":210000},100,null,null,null,false,false,0,0,0,12,"sleeping",null,null,null],["7:close",["TRA0","TRA0","seat-7","trader-7","",""],"buy",true,219000,{"cls":true},100,null,null,null,false,false,0,0,0,13,"waiting",null,null,null],["8:rpi",["TRA1","TRA1","seat-8","trader-8","",""],"short",false,220910,{"rpi":true},100,null,null,null,false,true,0,0,220910,14,"rpi",null,null,null],["8:parked",["TRA1","TRA1","seat-8","trader-8","",""],"buy",true,210000,{"peg":"market","offset":300000},100,null,null,null,false,true,0,0,0,15,"parked",null,"no-price",null]],"used_ids":null}},"accounts":{"6":{"cash":-48358000,"shares":{"XYZ":220},"basis":0},"7":{"cash":15379000,"shares":{"XYZ":-70},"basis":0},"8":{"cash":24159000,"shares":{"XYZ":-110},"basis":0}},"tapes":{"XYZ":{"count":5,"volume":100,"prints":[[5,34200,219600,100,"buy"]],"bar_seconds":1,"bars":[[34200,219600,219600,219600,219600,100]]}},"companions":{"away":[{"6:routed":["XYZ",18]},{"XYZ":76},{"XYZ":false}],"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{}},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"announcer":null,"console":{"prevented":1,"traded":1,"latest":[{"number":1,"time":34200,"symbol":"XYZ","event":{"type":"prevented","incoming_id":"6:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"6:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"},"rejection":null},{"number":2,"time":34200,"symbol":"XYZ","event":{"type":"trade","buy_id":"6:a1","sell_id":"6:a3","qty":50,"price":220000,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell","self_trade":{"level":"party","identifier":"trader-6","why":"unmarked","buy_level":"mpid"}},"rejection":null}]},"projector":"anonymous"}}',2);
INSERT INTO "markets_savedstate" VALUES(37,2,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":16,"stakes":[],"orders":[["6:fix1",["TRAD","TRAD","TRAD-KHRWSF","trader-6","",""],"buy",true,215000,{},100,null,null,null,false,false,0,100,215000,16,"book",null,null,null]],"used_ids":null}},"ended":[]}',2);
INSERT INTO "markets_savedstate" VALUES(38,2,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":17,"stakes":[],"orders":[["7:bin1",["TRA0","TRA0","binary-4","trader-7","",""],"buy",true,214000,{},100,null,null,null,false,false,0,100,214000,17,"book",null,null,null]],"used_ids":null}},"ended":[]}',2);
CREATE TABLE "markets_seat" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(32) NOT NULL UNIQUE, "token_digest" varchar(64) NOT NULL, "claimed" bool NOT NULL, "vacant" bool NOT NULL, "robot" bool NOT NULL, "muted" bool NOT NULL, "removed" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "trader_id" bigint NOT NULL REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "role" varchar(20) NOT NULL, "joined_from" varchar(64) NOT NULL, CONSTRAINT "one_seat_per_trader" UNIQUE ("market_id", "trader_id"));
INSERT INTO "markets_seat" VALUES(1,'GpLuI_qqFKdK1mqzzaZcng','',0,1,0,0,0,1,1,'','');
INSERT INTO "markets_seat" VALUES(2,'nMiM54uNq-SwivSNSOrPjg','',0,1,0,0,0,1,2,'','');
INSERT INTO "markets_seat" VALUES(3,'PKNIzZP93k66bl8h0cgCtQ','',0,1,0,0,0,1,3,'','');
INSERT INTO "markets_seat" VALUES(4,'fMVDA6906-FwUJqFZyOMyg','',0,1,0,0,0,1,4,'','');
INSERT INTO "markets_seat" VALUES(5,'DkiShjMX3YyAJ4FjuXCmGw','',0,0,1,0,0,1,5,'robot:0','');
INSERT INTO "markets_seat" VALUES(6,'AS9Lb9e3WGDbtcrGADYTaQ','ec36d217f89426f473c78ce18411e184fb00a7fa9f71bb634cf3dc359066ac7d',1,0,0,0,0,2,6,'','');
INSERT INTO "markets_seat" VALUES(7,'IHswkgwqX1IxM67UkAdDog','878126a86eaed0a49f761014f2c181289a02b2935c2f5098342945fe87fe08ea',1,0,0,0,0,2,7,'','');
INSERT INTO "markets_seat" VALUES(8,'ktduaw4cdQhfhbnUTvQHng','c1e324ef6ba70d916a9e977cd21c57eab9d2ad1fb9d1bb653668f6f0def0b9dc',1,0,0,0,0,2,8,'','');
INSERT INTO "markets_seat" VALUES(9,'GoV8WUv7m40Uyx2wOdmb0w','',0,0,1,0,1,3,11,'','');
INSERT INTO "markets_seat" VALUES(10,'7EoMjFH5PJyf0fQAD-e-mQ','',0,0,1,0,0,3,12,'desk:1','');
INSERT INTO "markets_seat" VALUES(11,'93ofevjiffN7y5q-m8xJ6A','',0,0,1,0,0,3,13,'desk:2','');
INSERT INTO "markets_seat" VALUES(12,'GV_zlkoxmpe-R0RPDpwfWQ','',0,0,1,0,0,3,14,'desk:3','');
INSERT INTO "markets_seat" VALUES(13,'I-8Ut_hA8xxOnN5eylXisw','',0,0,1,0,0,3,15,'desk:4','');
INSERT INTO "markets_seat" VALUES(14,'k-v-8oCMcEJ9Ug8zL2P2UQ','',0,0,1,0,0,3,16,'desk:5','');
INSERT INTO "markets_seat" VALUES(15,'0rbIXCkw1x5tFy7d5bUoZg','',0,0,1,0,0,3,17,'desk:6','');
INSERT INTO "markets_seat" VALUES(16,'-Lx8Kg3CrlSzzcbeDwPjaQ','',0,0,1,0,0,3,18,'desk:7','');
INSERT INTO "markets_seat" VALUES(17,'GIMSyS-HYwlHcShU9LIq_Q','',0,0,1,0,0,3,19,'desk:8','');
INSERT INTO "markets_seat" VALUES(18,'ibTjQTT-NyWmgtOw4dRtng','',0,0,1,0,0,3,20,'desk:9','');
INSERT INTO "markets_seat" VALUES(19,'pCeRc48QIonJdvrC4x4FxQ','',0,0,1,0,0,3,21,'desk:10','');
INSERT INTO "markets_seat" VALUES(20,'ZlKUbccvSu-2rgSR-Tq44g','',0,0,1,0,0,3,22,'desk:11','');
INSERT INTO "markets_seat" VALUES(21,'xYH_RmndWXRoNsiBik9pPA','',0,0,1,0,0,3,23,'desk:12','');
INSERT INTO "markets_seat" VALUES(22,'If8e1Poq6Gj0VKfcwR6mPQ','',0,0,1,0,0,3,24,'desk:13','');
INSERT INTO "markets_seat" VALUES(23,'hKCR5g-UTzj7NAY5ywB0AQ','',0,0,1,0,0,3,25,'desk:14','');
INSERT INTO "markets_seat" VALUES(24,'VDPWhs9LuuF1g9lmaMEV3w','',0,0,1,0,0,3,26,'desk:15','');
INSERT INTO "markets_seat" VALUES(25,'0FxFswkbShqtDqEx9c1Bdg','',0,0,1,0,0,3,27,'desk:16','');
INSERT INTO "markets_seat" VALUES(26,'Uqu9S03OpsaEaK_0uY3ggA','',0,0,1,0,0,3,28,'desk:17','');
INSERT INTO "markets_seat" VALUES(27,'pYpy3lv2grJc-10zHIUKzQ','',0,0,1,0,0,3,29,'desk:18','');
INSERT INTO "markets_seat" VALUES(28,'UG25D_Fe42uYY6OBKZJgmw','',0,0,1,0,0,3,30,'desk:19','');
INSERT INTO "markets_seat" VALUES(29,'sGEcOIGOiJauaUhWr8PVYg','',0,0,1,0,0,3,31,'desk:20','');
INSERT INTO "markets_seat" VALUES(30,'IFeLy8Uxsw731NLB2FxEVw','',0,0,1,0,0,3,32,'desk:21','');
INSERT INTO "markets_seat" VALUES(31,'7OmxpWz9A9xY9Zs7RahW2A','',1,0,0,0,0,3,33,'desk:0','');
INSERT INTO "markets_seat" VALUES(32,'ort5iOD6Wd2HZw2szgNasA','',0,0,1,0,0,4,34,'robot:0','');
INSERT INTO "markets_seat" VALUES(33,'JK66JHA3XioCHR4Ea_GVaw','',0,0,1,0,0,4,35,'robot:1','');
INSERT INTO "markets_seat" VALUES(34,'CPYEFH9cMf_Ur2vEBaiz4A','',0,0,1,0,0,4,36,'robot:2','');
INSERT INTO "markets_seat" VALUES(35,'uZLEeYskUUE0AX9W7k1hkQ','',0,0,1,0,1,4,37,'','');
INSERT INTO "markets_seat" VALUES(36,'BztyVZvvotIYeJhMzxPbUQ','',0,0,1,0,0,4,38,'desk:1','');
INSERT INTO "markets_seat" VALUES(37,'53R6siAIgvyCwIwg2KWPuw','',0,0,1,0,0,4,39,'desk:2','');
INSERT INTO "markets_seat" VALUES(38,'ZiHBjhJUTtBZgq6TmYrZIQ','',0,0,1,0,0,4,40,'desk:3','');
INSERT INTO "markets_seat" VALUES(39,'F5ma0WDeVJRmKX0SCTQ2DA','',0,0,1,0,0,4,41,'desk:4','');
INSERT INTO "markets_seat" VALUES(40,'ty1ZYDo2n2gCRmehVUDavQ','',0,0,1,0,0,4,42,'desk:5','');
INSERT INTO "markets_seat" VALUES(41,'ehSEQ4-8qzpzx6nS-fWrFA','',1,0,0,0,0,4,43,'desk:0','');
INSERT INTO "markets_seat" VALUES(42,'8viky7xNlU6VT8lJGf5DgA','',0,0,1,0,0,5,44,'robot:0','');
INSERT INTO "markets_seat" VALUES(43,'M4VFXnm0xm7_RZyn5YIvEQ','',0,0,1,0,0,5,45,'robot:1','');
INSERT INTO "markets_seat" VALUES(44,'C93YoNT7xGNt_zpgULsYAg','',0,0,1,0,1,5,46,'','');
INSERT INTO "markets_seat" VALUES(45,'DrfrHNe7t3B4T9GVt_-6zA','',0,0,1,0,0,5,47,'desk:1','');
INSERT INTO "markets_seat" VALUES(46,'K555t6brhGsNr6Q5pmyZUg','',1,0,0,0,0,5,48,'desk:0','');
CREATE TABLE "markets_symbol" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(8) NOT NULL, "previous_close" decimal NOT NULL, "luld_tier" smallint unsigned NULL CHECK ("luld_tier" >= 0), "collar_percent" decimal NULL, "price_test" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "protect_percent" decimal NULL, CONSTRAINT "one_symbol_per_market" UNIQUE ("market_id", "name"));
INSERT INTO "markets_symbol" VALUES(1,'XYZ',22,1,10,1,1,NULL);
INSERT INTO "markets_symbol" VALUES(2,'XYZ',22,1,2,1,2,NULL);
INSERT INTO "markets_symbol" VALUES(3,'UNIT',1.4,NULL,NULL,0,3,NULL);
INSERT INTO "markets_symbol" VALUES(4,'XYZ',22,NULL,NULL,0,4,NULL);
INSERT INTO "markets_symbol" VALUES(5,'XYZ',50,NULL,NULL,0,5,NULL);
CREATE TABLE "participants_clientid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(12) NOT NULL, "name" varchar(100) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_client_id_per_market" UNIQUE ("market_id", "code"));
INSERT INTO "participants_clientid" VALUES(1,'FUNDHRBR','',3,4);
CREATE TABLE "participants_course" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL);
INSERT INTO "participants_course" VALUES(1,'Demo course');
INSERT INTO "participants_course" VALUES(2,'Plain market 2EMC5W');
INSERT INTO "participants_course" VALUES(3,'FIN 412');
CREATE TABLE "participants_course_instructors" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "participants_course_instructors" VALUES(1,1,1);
INSERT INTO "participants_course_instructors" VALUES(2,2,1);
INSERT INTO "participants_course_instructors" VALUES(3,3,1);
CREATE TABLE "participants_firm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "etp_id" varchar(12) NOT NULL, "default_stp" varchar(1) NOT NULL, "default_level" varchar(10) NOT NULL, "clearing_firm" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_etp_id_per_market" UNIQUE ("market_id", "etp_id"));
INSERT INTO "participants_firm" VALUES(1,'Acme Securities','ACME','','','',1,NULL);
INSERT INTO "participants_firm" VALUES(2,'Acme Derivatives','ACMD','','','',1,NULL);
INSERT INTO "participants_firm" VALUES(3,'Rival Capital','RIVL','','','',1,NULL);
INSERT INTO "participants_firm" VALUES(4,'Robot market maker 1','ROBO','','','',1,1);
INSERT INTO "participants_firm" VALUES(5,'Trader 1','TRAD','','','',2,NULL);
INSERT INTO "participants_firm" VALUES(6,'Trader 2','TRA0','','','',2,NULL);
INSERT INTO "participants_firm" VALUES(7,'Trader 3','TRA1','','','',2,NULL);
INSERT INTO "participants_firm" VALUES(8,'Red','REDX','','','',3,NULL);
INSERT INTO "participants_firm" VALUES(9,'Blue','BLUE','','','',3,NULL);
INSERT INTO "participants_firm" VALUES(10,'Buyer','BUYR','','','',3,3);
INSERT INTO "participants_firm" VALUES(11,'Seller','SELR','','','',3,3);
INSERT INTO "participants_firm" VALUES(12,'Buyer 2','BUY0','','','',3,3);
INSERT INTO "participants_firm" VALUES(13,'Seller 2','SEL0','','','',3,3);
INSERT INTO "participants_firm" VALUES(14,'Buyer 3','BUY1','','','',3,3);
INSERT INTO "participants_firm" VALUES(15,'Seller 3','SEL1','','','',3,3);
INSERT INTO "participants_firm" VALUES(16,'Buyer 4','BUY2','','','',3,3);
INSERT INTO "participants_firm" VALUES(17,'Seller 4','SEL2','','','',3,3);
INSERT INTO "participants_firm" VALUES(18,'Buyer 5','BUY3','','','',3,3);
INSERT INTO "participants_firm" VALUES(19,'Seller 5','SEL3','','','',3,3);
INSERT INTO "participants_firm" VALUES(20,'Buyer 6','BUY4','','','',3,3);
INSERT INTO "participants_firm" VALUES(21,'Seller 6','SEL4','','','',3,3);
INSERT INTO "participants_firm" VALUES(22,'Buyer 7','BUY5','','','',3,3);
INSERT INTO "participants_firm" VALUES(23,'Seller 7','SEL5','','','',3,3);
INSERT INTO "participants_firm" VALUES(24,'Buyer 8','BUY6','','','',3,3);
INSERT INTO "participants_firm" VALUES(25,'Seller 8','SEL6','','','',3,3);
INSERT INTO "participants_firm" VALUES(26,'Buyer 9','BUY7','','','',3,3);
INSERT INTO "participants_firm" VALUES(27,'Seller 9','SEL7','','','',3,3);
INSERT INTO "participants_firm" VALUES(28,'Buyer 10','BUY8','','','',3,3);
INSERT INTO "participants_firm" VALUES(29,'Seller 10','SEL8','','','',3,3);
INSERT INTO "participants_firm" VALUES(30,'Buyer 11','BUY9','','','',3,3);
INSERT INTO "participants_firm" VALUES(31,'Seller 11','SEL9','','','',3,3);
INSERT INTO "participants_firm" VALUES(32,'Robot market maker 1','ROBO','','','',3,4);
INSERT INTO "participants_firm" VALUES(33,'Robot noise trader 2','ROB0','','','',3,4);
INSERT INTO "participants_firm" VALUES(34,'Robot informed trader 3','ROB1','','','',3,4);
INSERT INTO "participants_firm" VALUES(35,'Harbor Holdings','HRBR','','','',3,4);
INSERT INTO "participants_firm" VALUES(36,'Keel Trading','KEEL','','','',3,4);
INSERT INTO "participants_firm" VALUES(37,'Mast Capital','MAST','','','',3,4);
INSERT INTO "participants_firm" VALUES(38,'North Brokers','NRTH','','','',3,4);
INSERT INTO "participants_firm" VALUES(39,'South Brokers','STHB','','','',3,4);
INSERT INTO "participants_firm" VALUES(40,'Robot order flow 1','ROBO','','','',3,5);
INSERT INTO "participants_firm" VALUES(41,'Robot order flow 2','ROB0','','','',3,5);
INSERT INTO "participants_firm" VALUES(42,'Lakeside Brokers','LAKE','','','',3,5);
INSERT INTO "participants_firm" VALUES(43,'Hillside Brokers','HILL','','','',3,5);
CREATE TABLE "participants_invitation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "participants_mpid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "firm_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_mpid_per_market" UNIQUE ("market_id", "code"));
INSERT INTO "participants_mpid" VALUES(1,'ACME',1,1,NULL);
INSERT INTO "participants_mpid" VALUES(2,'ACMD',1,2,NULL);
INSERT INTO "participants_mpid" VALUES(3,'RIVL',1,3,NULL);
INSERT INTO "participants_mpid" VALUES(4,'ROBO',1,4,1);
INSERT INTO "participants_mpid" VALUES(5,'TRAD',2,5,NULL);
INSERT INTO "participants_mpid" VALUES(6,'TRA0',2,6,NULL);
INSERT INTO "participants_mpid" VALUES(7,'TRA1',2,7,NULL);
INSERT INTO "participants_mpid" VALUES(8,'REDX',3,8,NULL);
INSERT INTO "participants_mpid" VALUES(9,'BLUE',3,9,NULL);
INSERT INTO "participants_mpid" VALUES(10,'BUYR',3,10,3);
INSERT INTO "participants_mpid" VALUES(11,'SELR',3,11,3);
INSERT INTO "participants_mpid" VALUES(12,'BUY0',3,12,3);
INSERT INTO "participants_mpid" VALUES(13,'SEL0',3,13,3);
INSERT INTO "participants_mpid" VALUES(14,'BUY1',3,14,3);
INSERT INTO "participants_mpid" VALUES(15,'SEL1',3,15,3);
INSERT INTO "participants_mpid" VALUES(16,'BUY2',3,16,3);
INSERT INTO "participants_mpid" VALUES(17,'SEL2',3,17,3);
INSERT INTO "participants_mpid" VALUES(18,'BUY3',3,18,3);
INSERT INTO "participants_mpid" VALUES(19,'SEL3',3,19,3);
INSERT INTO "participants_mpid" VALUES(20,'BUY4',3,20,3);
INSERT INTO "participants_mpid" VALUES(21,'SEL4',3,21,3);
INSERT INTO "participants_mpid" VALUES(22,'BUY5',3,22,3);
INSERT INTO "participants_mpid" VALUES(23,'SEL5',3,23,3);
INSERT INTO "participants_mpid" VALUES(24,'BUY6',3,24,3);
INSERT INTO "participants_mpid" VALUES(25,'SEL6',3,25,3);
INSERT INTO "participants_mpid" VALUES(26,'BUY7',3,26,3);
INSERT INTO "participants_mpid" VALUES(27,'SEL7',3,27,3);
INSERT INTO "participants_mpid" VALUES(28,'BUY8',3,28,3);
INSERT INTO "participants_mpid" VALUES(29,'SEL8',3,29,3);
INSERT INTO "participants_mpid" VALUES(30,'BUY9',3,30,3);
INSERT INTO "participants_mpid" VALUES(31,'SEL9',3,31,3);
INSERT INTO "participants_mpid" VALUES(32,'ROBO',3,32,4);
INSERT INTO "participants_mpid" VALUES(33,'ROB0',3,33,4);
INSERT INTO "participants_mpid" VALUES(34,'ROB1',3,34,4);
INSERT INTO "participants_mpid" VALUES(35,'HRBR',3,35,4);
INSERT INTO "participants_mpid" VALUES(36,'KEEL',3,36,4);
INSERT INTO "participants_mpid" VALUES(37,'MAST',3,37,4);
INSERT INTO "participants_mpid" VALUES(38,'NRTH',3,38,4);
INSERT INTO "participants_mpid" VALUES(39,'STHB',3,39,4);
INSERT INTO "participants_mpid" VALUES(40,'ROBO',3,40,5);
INSERT INTO "participants_mpid" VALUES(41,'ROB0',3,41,5);
INSERT INTO "participants_mpid" VALUES(42,'LAKE',3,42,5);
INSERT INTO "participants_mpid" VALUES(43,'HILL',3,43,5);
CREATE TABLE "participants_signinlink" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "participants_signinlink" VALUES(2,'2822487aaf5ac6ad78c02de44077124d78361a032c7da21cad2b1f35d5c52d92','2026-12-31 09:03:01.748012',1);
CREATE TABLE "participants_stake" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "percent" decimal NOT NULL, "control" bool NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "owned_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_stake_per_pair" UNIQUE ("owner_id", "owned_id"), CONSTRAINT "no_firm_owns_itself" CHECK (NOT ("owner_id" = ("owned_id"))));
INSERT INTO "participants_stake" VALUES(1,80,0,1,2,1,NULL);
INSERT INTO "participants_stake" VALUES(2,75,0,3,36,35,4);
INSERT INTO "participants_stake" VALUES(3,74,0,3,37,35,4);
CREATE TABLE "participants_subidentifier" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "mpid_id" bigint NOT NULL REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_sub_per_mpid" UNIQUE ("mpid_id", "code"));
INSERT INTO "participants_subidentifier" VALUES(1,'INDX',3,35,4);
INSERT INTO "participants_subidentifier" VALUES(2,'ARB',3,35,4);
CREATE TABLE "participants_trader" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "party" varchar(20) NOT NULL, "badge" varchar(4) NOT NULL, "client_id" bigint NULL REFERENCES "participants_clientid" ("id") DEFERRABLE INITIALLY DEFERRED, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "mpid_id" bigint NOT NULL REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED, "sub_id" bigint NULL REFERENCES "participants_subidentifier" ("id") DEFERRABLE INITIALLY DEFERRED, "follows_id" bigint NULL REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "party_number" bigint NULL);
INSERT INTO "participants_trader" VALUES(1,'Acme desk 1 (vacant)','','',NULL,1,1,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(2,'Acme desk 2 (vacant)','','',NULL,1,1,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(3,'Affiliate (vacant)','','',NULL,1,2,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(4,'Rival (vacant)','','',NULL,1,3,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(5,'Robot market maker 1','','',NULL,1,4,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(6,'Trader 1','','',NULL,2,5,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(7,'Trader 2','','',NULL,2,6,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(8,'Trader 3','','',NULL,2,7,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(9,'Zoë Álvarez','','',NULL,3,8,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(10,'Li Lei','','',NULL,3,9,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(11,'Robot at desk 1','','',NULL,3,10,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(12,'Robot at desk 2','','',NULL,3,11,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(13,'Robot at desk 3','','',NULL,3,12,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(14,'Robot at desk 4','','',NULL,3,13,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(15,'Robot at desk 5','','',NULL,3,14,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(16,'Robot at desk 6','','',NULL,3,15,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(17,'Robot at desk 7','','',NULL,3,16,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(18,'Robot at desk 8','','',NULL,3,17,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(19,'Robot at desk 9','','',NULL,3,18,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(20,'Robot at desk 10','','',NULL,3,19,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(21,'Robot at desk 11','','',NULL,3,20,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(22,'Robot at desk 12','','',NULL,3,21,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(23,'Robot at desk 13','','',NULL,3,22,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(24,'Robot at desk 14','','',NULL,3,23,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(25,'Robot at desk 15','','',NULL,3,24,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(26,'Robot at desk 16','','',NULL,3,25,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(27,'Robot at desk 17','','',NULL,3,26,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(28,'Robot at desk 18','','',NULL,3,27,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(29,'Robot at desk 19','','',NULL,3,28,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(30,'Robot at desk 20','','',NULL,3,29,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(31,'Robot at desk 21','','',NULL,3,30,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(32,'Robot at desk 22','','',NULL,3,31,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(33,'Zoë Álvarez','','',NULL,3,10,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(34,'Robot market maker 1','','',NULL,3,32,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(35,'Robot noise trader 2','','',NULL,3,33,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(36,'Robot informed trader 3','','',NULL,3,34,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(37,'Robot at desk 1','','',NULL,3,35,1,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(38,'Robot at desk 2','','',NULL,3,35,2,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(39,'Robot at desk 3','','',NULL,3,36,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(40,'Robot at desk 4','','',NULL,3,37,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(41,'Robot at desk 5','','',1,3,38,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(42,'Robot at desk 6','','',1,3,39,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(43,'Zoë Álvarez','','',NULL,3,35,1,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(44,'Robot order flow 1','','',NULL,3,40,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(45,'Robot order flow 2','','',NULL,3,41,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(46,'Robot at desk 1','','',NULL,3,42,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(47,'Robot at desk 2','','',NULL,3,43,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(48,'Zoë Álvarez','','',NULL,3,42,NULL,NULL,5,NULL);
CREATE TABLE "reports_savedbook" ("version" smallint unsigned NOT NULL CHECK ("version" >= 0), "seq" bigint NOT NULL, "body" BLOB NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "version", "seq"));
CREATE TABLE "reports_savedsummary" ("market_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seq" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "recent_until" datetime NOT NULL, "body" BLOB NOT NULL);
CREATE UNIQUE INDEX "auth_group_permissions_group_id_permission_id_0cd325b0_uniq" ON "auth_group_permissions" ("group_id", "permission_id");
CREATE INDEX "auth_group_permissions_group_id_b120cbf9" ON "auth_group_permissions" ("group_id");
CREATE INDEX "auth_group_permissions_permission_id_84c5c92e" ON "auth_group_permissions" ("permission_id");
CREATE UNIQUE INDEX "auth_user_groups_user_id_group_id_94350c0c_uniq" ON "auth_user_groups" ("user_id", "group_id");
CREATE INDEX "auth_user_groups_user_id_6a12ed8b" ON "auth_user_groups" ("user_id");
CREATE INDEX "auth_user_groups_group_id_97559544" ON "auth_user_groups" ("group_id");
CREATE UNIQUE INDEX "auth_user_user_permissions_user_id_permission_id_14a6b632_uniq" ON "auth_user_user_permissions" ("user_id", "permission_id");
CREATE INDEX "auth_user_user_permissions_user_id_a95ead1b" ON "auth_user_user_permissions" ("user_id");
CREATE INDEX "auth_user_user_permissions_permission_id_1fbb5f2c" ON "auth_user_user_permissions" ("permission_id");
CREATE INDEX "django_admin_log_content_type_id_c4bce8eb" ON "django_admin_log" ("content_type_id");
CREATE INDEX "django_admin_log_user_id_c564eba6" ON "django_admin_log" ("user_id");
CREATE UNIQUE INDEX "django_content_type_app_label_model_76bd3d3b_uniq" ON "django_content_type" ("app_label", "model");
CREATE UNIQUE INDEX "auth_permission_content_type_id_codename_01ab375a_uniq" ON "auth_permission" ("content_type_id", "codename");
CREATE INDEX "auth_permission_content_type_id_2f476e4b" ON "auth_permission" ("content_type_id");
CREATE INDEX "axes_accessattempt_user_agent_ad89678b" ON "axes_accessattempt" ("user_agent");
CREATE INDEX "axes_accessattempt_ip_address_10922d9c" ON "axes_accessattempt" ("ip_address");
CREATE INDEX "axes_accessattempt_username_3f2d4ca0" ON "axes_accessattempt" ("username");
CREATE UNIQUE INDEX "axes_accessattempt_username_ip_address_user_agent_8ea22282_uniq" ON "axes_accessattempt" ("username", "ip_address", "user_agent");
CREATE INDEX "axes_accessfailurelog_user_agent_ea145dda" ON "axes_accessfailurelog" ("user_agent");
CREATE INDEX "axes_accessfailurelog_ip_address_2e9f5a7f" ON "axes_accessfailurelog" ("ip_address");
CREATE INDEX "axes_accessfailurelog_username_a8b7e8a4" ON "axes_accessfailurelog" ("username");
CREATE INDEX "axes_accesslog_user_agent_0e659004" ON "axes_accesslog" ("user_agent");
CREATE INDEX "axes_accesslog_ip_address_86b417e5" ON "axes_accesslog" ("ip_address");
CREATE INDEX "axes_accesslog_username_df93064b" ON "axes_accesslog" ("username");
CREATE UNIQUE INDEX "participants_course_instructors_course_id_user_id_9b4ca842_uniq" ON "participants_course_instructors" ("course_id", "user_id");
CREATE INDEX "participants_course_instructors_course_id_248da650" ON "participants_course_instructors" ("course_id");
CREATE INDEX "participants_course_instructors_user_id_00ab990f" ON "participants_course_instructors" ("user_id");
CREATE INDEX "participants_invitation_course_id_9a921a8f" ON "participants_invitation" ("course_id");
CREATE INDEX "participants_signinlink_user_id_31d57653" ON "participants_signinlink" ("user_id");
CREATE INDEX "participants_trader_client_id_781e1df5" ON "participants_trader" ("client_id");
CREATE INDEX "participants_trader_course_id_fbb8483f" ON "participants_trader" ("course_id");
CREATE INDEX "participants_trader_mpid_id_be368e66" ON "participants_trader" ("mpid_id");
CREATE INDEX "participants_trader_sub_id_8ba10631" ON "participants_trader" ("sub_id");
CREATE INDEX "participants_stake_course_id_f6d8dd0b" ON "participants_stake" ("course_id");
CREATE INDEX "participants_stake_owned_id_5068e2ed" ON "participants_stake" ("owned_id");
CREATE INDEX "participants_stake_owner_id_3825ce33" ON "participants_stake" ("owner_id");
CREATE INDEX "participants_subidentifier_course_id_d2844090" ON "participants_subidentifier" ("course_id");
CREATE INDEX "participants_subidentifier_mpid_id_7733c28a" ON "participants_subidentifier" ("mpid_id");
CREATE INDEX "markets_symbol_market_id_b356c725" ON "markets_symbol" ("market_id");
CREATE INDEX "markets_market_course_id_cf58085c" ON "markets_market" ("course_id");
CREATE INDEX "participants_stake_market_id_383d8827" ON "participants_stake" ("market_id");
CREATE INDEX "participants_subidentifier_market_id_6969f00c" ON "participants_subidentifier" ("market_id");
CREATE INDEX "participants_trader_follows_id_e8735089" ON "participants_trader" ("follows_id");
CREATE INDEX "participants_trader_market_id_e8383a81" ON "participants_trader" ("market_id");
CREATE UNIQUE INDEX "one_client_id_per_course" ON "participants_clientid" ("course_id", "code") WHERE "market_id" IS NULL;
CREATE INDEX "participants_clientid_course_id_356d479d" ON "participants_clientid" ("course_id");
CREATE INDEX "participants_clientid_market_id_141db60d" ON "participants_clientid" ("market_id");
CREATE UNIQUE INDEX "one_etp_id_per_course" ON "participants_firm" ("course_id", "etp_id") WHERE "market_id" IS NULL;
CREATE INDEX "participants_firm_course_id_85a02506" ON "participants_firm" ("course_id");
CREATE INDEX "participants_firm_market_id_506aa941" ON "participants_firm" ("market_id");
CREATE UNIQUE INDEX "one_mpid_per_course" ON "participants_mpid" ("course_id", "code") WHERE "market_id" IS NULL;
CREATE INDEX "participants_mpid_course_id_711dc06c" ON "participants_mpid" ("course_id");
CREATE INDEX "participants_mpid_firm_id_802de9ed" ON "participants_mpid" ("firm_id");
CREATE INDEX "participants_mpid_market_id_55458847" ON "participants_mpid" ("market_id");
CREATE INDEX "classroom_dealtfirm_market_id_5f59295e" ON "classroom_dealtfirm" ("market_id");
CREATE INDEX "classroom_dealtfirm_mpid_id_a6b051fb" ON "classroom_dealtfirm" ("mpid_id");
CREATE INDEX "classroom_student_course_id_a7bb2156" ON "classroom_student" ("course_id");
CREATE INDEX "classroom_attendance_market_id_10f3703c" ON "classroom_attendance" ("market_id");
CREATE INDEX "classroom_attendance_student_id_0dc30b74" ON "classroom_attendance" ("student_id");
CREATE INDEX "gateways_login_firm_id_96a577ab" ON "gateways_login" ("firm_id");
CREATE INDEX "gateways_login_market_id_a6c82832" ON "gateways_login" ("market_id");
CREATE INDEX "gateways_login_seat_id_fd67b50a" ON "gateways_login" ("seat_id");
CREATE INDEX "gateways_progress_holder_c36526a0" ON "gateways_progress" ("holder");
CREATE INDEX "markets_seat_token_digest_d6cf5eb3" ON "markets_seat" ("token_digest");
CREATE INDEX "markets_seat_market_id_9aba4f62" ON "markets_seat" ("market_id");
CREATE INDEX "markets_seat_trader_id_0860807c" ON "markets_seat" ("trader_id");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',42);
INSERT INTO "sqlite_sequence" VALUES('django_admin_log',0);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',43);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',172);
INSERT INTO "sqlite_sequence" VALUES('auth_group',0);
INSERT INTO "sqlite_sequence" VALUES('auth_user',1);
INSERT INTO "sqlite_sequence" VALUES('axes_accessattempt',0);
INSERT INTO "sqlite_sequence" VALUES('axes_accesslog',0);
INSERT INTO "sqlite_sequence" VALUES('participants_stake',3);
INSERT INTO "sqlite_sequence" VALUES('participants_subidentifier',2);
INSERT INTO "sqlite_sequence" VALUES('markets_market',5);
INSERT INTO "sqlite_sequence" VALUES('participants_clientid',1);
INSERT INTO "sqlite_sequence" VALUES('participants_firm',43);
INSERT INTO "sqlite_sequence" VALUES('participants_mpid',43);
INSERT INTO "sqlite_sequence" VALUES('markets_seat',46);
INSERT INTO "sqlite_sequence" VALUES('participants_signinlink',2);
INSERT INTO "sqlite_sequence" VALUES('participants_course',3);
INSERT INTO "sqlite_sequence" VALUES('participants_course_instructors',3);
INSERT INTO "sqlite_sequence" VALUES('markets_symbol',5);
INSERT INTO "sqlite_sequence" VALUES('participants_trader',48);
INSERT INTO "sqlite_sequence" VALUES('gateways_login',6);
INSERT INTO "sqlite_sequence" VALUES('classroom_student',2);
INSERT INTO "sqlite_sequence" VALUES('classroom_groupfirm',2);
INSERT INTO "sqlite_sequence" VALUES('classroom_lessonrun',3);
INSERT INTO "sqlite_sequence" VALUES('classroom_dealtfirm',29);
INSERT INTO "sqlite_sequence" VALUES('classroom_attendance',3);
INSERT INTO "sqlite_sequence" VALUES('classroom_flowfile',1);
COMMIT;
