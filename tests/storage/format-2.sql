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
INSERT INTO "auth_permission" VALUES(93,24,'add_homework','Can add homework');
INSERT INTO "auth_permission" VALUES(94,24,'change_homework','Can change homework');
INSERT INTO "auth_permission" VALUES(95,24,'delete_homework','Can delete homework');
INSERT INTO "auth_permission" VALUES(96,24,'view_homework','Can view homework');
INSERT INTO "auth_permission" VALUES(97,25,'add_attempt','Can add attempt');
INSERT INTO "auth_permission" VALUES(98,25,'change_attempt','Can change attempt');
INSERT INTO "auth_permission" VALUES(99,25,'delete_attempt','Can delete attempt');
INSERT INTO "auth_permission" VALUES(100,25,'view_attempt','Can view attempt');
INSERT INTO "auth_permission" VALUES(101,26,'add_ownlesson','Can add own lesson');
INSERT INTO "auth_permission" VALUES(102,26,'change_ownlesson','Can change own lesson');
INSERT INTO "auth_permission" VALUES(103,26,'delete_ownlesson','Can delete own lesson');
INSERT INTO "auth_permission" VALUES(104,26,'view_ownlesson','Can view own lesson');
INSERT INTO "auth_permission" VALUES(105,27,'add_savedsummary','Can add saved summary');
INSERT INTO "auth_permission" VALUES(106,27,'change_savedsummary','Can change saved summary');
INSERT INTO "auth_permission" VALUES(107,27,'delete_savedsummary','Can delete saved summary');
INSERT INTO "auth_permission" VALUES(108,27,'view_savedsummary','Can view saved summary');
INSERT INTO "auth_permission" VALUES(109,28,'add_savedbook','Can add saved book');
INSERT INTO "auth_permission" VALUES(110,28,'change_savedbook','Can change saved book');
INSERT INTO "auth_permission" VALUES(111,28,'delete_savedbook','Can delete saved book');
INSERT INTO "auth_permission" VALUES(112,28,'view_savedbook','Can view saved book');
INSERT INTO "auth_permission" VALUES(113,29,'add_gradebook','Can add gradebook');
INSERT INTO "auth_permission" VALUES(114,29,'change_gradebook','Can change gradebook');
INSERT INTO "auth_permission" VALUES(115,29,'delete_gradebook','Can delete gradebook');
INSERT INTO "auth_permission" VALUES(116,29,'view_gradebook','Can view gradebook');
INSERT INTO "auth_permission" VALUES(117,30,'add_column','Can add column');
INSERT INTO "auth_permission" VALUES(118,30,'change_column','Can change column');
INSERT INTO "auth_permission" VALUES(119,30,'delete_column','Can delete column');
INSERT INTO "auth_permission" VALUES(120,30,'view_column','Can view column');
INSERT INTO "auth_permission" VALUES(121,31,'add_override','Can add override');
INSERT INTO "auth_permission" VALUES(122,31,'change_override','Can change override');
INSERT INTO "auth_permission" VALUES(123,31,'delete_override','Can delete override');
INSERT INTO "auth_permission" VALUES(124,31,'view_override','Can view override');
INSERT INTO "auth_permission" VALUES(125,32,'add_login','Can add login');
INSERT INTO "auth_permission" VALUES(126,32,'change_login','Can change login');
INSERT INTO "auth_permission" VALUES(127,32,'delete_login','Can delete login');
INSERT INTO "auth_permission" VALUES(128,32,'view_login','Can view login');
INSERT INTO "auth_permission" VALUES(129,33,'add_progress','Can add progress');
INSERT INTO "auth_permission" VALUES(130,33,'change_progress','Can change progress');
INSERT INTO "auth_permission" VALUES(131,33,'delete_progress','Can delete progress');
INSERT INTO "auth_permission" VALUES(132,33,'view_progress','Can view progress');
INSERT INTO "auth_permission" VALUES(133,34,'add_binarylogin','Can add binary login');
INSERT INTO "auth_permission" VALUES(134,34,'change_binarylogin','Can change binary login');
INSERT INTO "auth_permission" VALUES(135,34,'delete_binarylogin','Can delete binary login');
INSERT INTO "auth_permission" VALUES(136,34,'view_binarylogin','Can view binary login');
INSERT INTO "auth_permission" VALUES(137,35,'add_dropcopy','Can add drop-copy session');
INSERT INTO "auth_permission" VALUES(138,35,'change_dropcopy','Can change drop-copy session');
INSERT INTO "auth_permission" VALUES(139,35,'delete_dropcopy','Can delete drop-copy session');
INSERT INTO "auth_permission" VALUES(140,35,'view_dropcopy','Can view drop-copy session');
INSERT INTO "auth_permission" VALUES(141,36,'add_fixsession','Can add FIX session');
INSERT INTO "auth_permission" VALUES(142,36,'change_fixsession','Can change FIX session');
INSERT INTO "auth_permission" VALUES(143,36,'delete_fixsession','Can delete FIX session');
INSERT INTO "auth_permission" VALUES(144,36,'view_fixsession','Can view FIX session');
INSERT INTO "auth_permission" VALUES(145,37,'add_reportedorder','Can add reported order');
INSERT INTO "auth_permission" VALUES(146,37,'change_reportedorder','Can change reported order');
INSERT INTO "auth_permission" VALUES(147,37,'delete_reportedorder','Can delete reported order');
INSERT INTO "auth_permission" VALUES(148,37,'view_reportedorder','Can view reported order');
INSERT INTO "auth_permission" VALUES(149,38,'add_sentmessage','Can add sent message');
INSERT INTO "auth_permission" VALUES(150,38,'change_sentmessage','Can change sent message');
INSERT INTO "auth_permission" VALUES(151,38,'delete_sentmessage','Can delete sent message');
INSERT INTO "auth_permission" VALUES(152,38,'view_sentmessage','Can view sent message');
INSERT INTO "auth_permission" VALUES(153,39,'add_usedref','Can add used ref');
INSERT INTO "auth_permission" VALUES(154,39,'change_usedref','Can change used ref');
INSERT INTO "auth_permission" VALUES(155,39,'delete_usedref','Can delete used ref');
INSERT INTO "auth_permission" VALUES(156,39,'view_usedref','Can view used ref');
INSERT INTO "auth_permission" VALUES(157,40,'add_readkey','Can add read key');
INSERT INTO "auth_permission" VALUES(158,40,'change_readkey','Can change read key');
INSERT INTO "auth_permission" VALUES(159,40,'delete_readkey','Can delete read key');
INSERT INTO "auth_permission" VALUES(160,40,'view_readkey','Can view read key');
INSERT INTO "auth_permission" VALUES(161,41,'add_accessattempt','Can add access attempt');
INSERT INTO "auth_permission" VALUES(162,41,'change_accessattempt','Can change access attempt');
INSERT INTO "auth_permission" VALUES(163,41,'delete_accessattempt','Can delete access attempt');
INSERT INTO "auth_permission" VALUES(164,41,'view_accessattempt','Can view access attempt');
INSERT INTO "auth_permission" VALUES(165,42,'add_accesslog','Can add access log');
INSERT INTO "auth_permission" VALUES(166,42,'change_accesslog','Can change access log');
INSERT INTO "auth_permission" VALUES(167,42,'delete_accesslog','Can delete access log');
INSERT INTO "auth_permission" VALUES(168,42,'view_accesslog','Can view access log');
INSERT INTO "auth_permission" VALUES(169,43,'add_accessfailurelog','Can add access failure');
INSERT INTO "auth_permission" VALUES(170,43,'change_accessfailurelog','Can change access failure');
INSERT INTO "auth_permission" VALUES(171,43,'delete_accessfailurelog','Can delete access failure');
INSERT INTO "auth_permission" VALUES(172,43,'view_accessfailurelog','Can view access failure');
INSERT INTO "auth_permission" VALUES(173,44,'add_accessattemptexpiration','Can add access attempt expiration');
INSERT INTO "auth_permission" VALUES(174,44,'change_accessattemptexpiration','Can change access attempt expiration');
INSERT INTO "auth_permission" VALUES(175,44,'delete_accessattemptexpiration','Can delete access attempt expiration');
INSERT INTO "auth_permission" VALUES(176,44,'view_accessattemptexpiration','Can view access attempt expiration');
INSERT INTO "auth_permission" VALUES(177,45,'add_logentry','Can add log entry');
INSERT INTO "auth_permission" VALUES(178,45,'change_logentry','Can change log entry');
INSERT INTO "auth_permission" VALUES(179,45,'delete_logentry','Can delete log entry');
INSERT INTO "auth_permission" VALUES(180,45,'view_logentry','Can view log entry');
INSERT INTO "auth_permission" VALUES(181,46,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(182,46,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(183,46,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(184,46,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(185,47,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(186,47,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(187,47,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(188,47,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(189,48,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(190,48,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(191,48,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(192,48,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(193,49,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(194,49,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(195,49,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(196,49,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(197,50,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(198,50,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(199,50,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(200,50,'view_session','Can view session');
CREATE TABLE "auth_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "is_superuser" bool NOT NULL, "username" varchar(150) NOT NULL UNIQUE, "last_name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "is_staff" bool NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL, "first_name" varchar(150) NOT NULL);
INSERT INTO "auth_user" VALUES(1,'pbkdf2_sha256$1000000$1NCtZgeCcrtudkWPv5ONVi$UT+r6iZbqp+/e+EzT3K5IN9WuPPbhIjQBha6an26NTw=',NULL,0,'instructor','','',1,1,'2026-12-24 14:38:10.767231','');
CREATE TABLE "auth_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_user_user_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "axes_accessattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "get_data" text NOT NULL, "post_data" text NOT NULL, "failures_since_start" integer unsigned NOT NULL CHECK ("failures_since_start" >= 0));
CREATE TABLE "axes_accessattemptexpiration" ("access_attempt_id" integer NOT NULL PRIMARY KEY REFERENCES "axes_accessattempt" ("id") DEFERRABLE INITIALLY DEFERRED, "expires_at" datetime NOT NULL);
CREATE TABLE "axes_accessfailurelog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "locked_out" bool NOT NULL);
CREATE TABLE "axes_accesslog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "logout_time" datetime NULL, "session_hash" varchar(64) NOT NULL);
CREATE TABLE "classroom_attempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "started" datetime NOT NULL, "finished" datetime NULL, "excused" bool NOT NULL, "orders" integer unsigned NOT NULL CHECK ("orders" >= 0), "profit" bigint NOT NULL, "rounds" text NOT NULL CHECK ((JSON_VALID("rounds") OR "rounds" IS NULL)), "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, "homework_id" bigint NOT NULL REFERENCES "classroom_homework" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_attempt" VALUES(1,'2026-12-24 14:38:21.506311','2026-12-24 14:38:21.553594',0,3,-340000,'[400000]',6,54,1,1);
INSERT INTO "classroom_attempt" VALUES(2,'2026-12-24 14:38:21.722894',NULL,0,0,0,'[]',7,64,2,2);
CREATE TABLE "classroom_attendance" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_seat_per_student" UNIQUE ("student_id", "market_id"));
INSERT INTO "classroom_attendance" VALUES(1,3,36,1);
INSERT INTO "classroom_attendance" VALUES(2,4,46,1);
INSERT INTO "classroom_attendance" VALUES(3,5,52,1);
INSERT INTO "classroom_attendance" VALUES(4,6,54,1);
INSERT INTO "classroom_attendance" VALUES(5,7,64,2);
CREATE TABLE "classroom_dealtfirm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "set_number" integer unsigned NOT NULL CHECK ("set_number" >= 0), "index" integer unsigned NOT NULL CHECK ("index" >= 0), "group" varchar(200) NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "mpid_id" bigint NOT NULL REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_firm_per_place_in_set" UNIQUE ("market_id", "set_number", "index"));
INSERT INTO "classroom_dealtfirm" VALUES(1,0,0,'',3,15);
INSERT INTO "classroom_dealtfirm" VALUES(2,0,1,'',3,16);
INSERT INTO "classroom_dealtfirm" VALUES(3,1,0,'',3,17);
INSERT INTO "classroom_dealtfirm" VALUES(4,1,1,'',3,18);
INSERT INTO "classroom_dealtfirm" VALUES(5,2,0,'',3,19);
INSERT INTO "classroom_dealtfirm" VALUES(6,2,1,'',3,20);
INSERT INTO "classroom_dealtfirm" VALUES(7,3,0,'',3,21);
INSERT INTO "classroom_dealtfirm" VALUES(8,3,1,'',3,22);
INSERT INTO "classroom_dealtfirm" VALUES(9,4,0,'',3,23);
INSERT INTO "classroom_dealtfirm" VALUES(10,4,1,'',3,24);
INSERT INTO "classroom_dealtfirm" VALUES(11,5,0,'',3,25);
INSERT INTO "classroom_dealtfirm" VALUES(12,5,1,'',3,26);
INSERT INTO "classroom_dealtfirm" VALUES(13,6,0,'',3,27);
INSERT INTO "classroom_dealtfirm" VALUES(14,6,1,'',3,28);
INSERT INTO "classroom_dealtfirm" VALUES(15,7,0,'',3,29);
INSERT INTO "classroom_dealtfirm" VALUES(16,7,1,'',3,30);
INSERT INTO "classroom_dealtfirm" VALUES(17,8,0,'',3,31);
INSERT INTO "classroom_dealtfirm" VALUES(18,8,1,'',3,32);
INSERT INTO "classroom_dealtfirm" VALUES(19,9,0,'',3,33);
INSERT INTO "classroom_dealtfirm" VALUES(20,9,1,'',3,34);
INSERT INTO "classroom_dealtfirm" VALUES(21,10,0,'',3,35);
INSERT INTO "classroom_dealtfirm" VALUES(22,10,1,'',3,36);
INSERT INTO "classroom_dealtfirm" VALUES(23,0,0,'Red',4,40);
INSERT INTO "classroom_dealtfirm" VALUES(24,0,1,'',4,41);
INSERT INTO "classroom_dealtfirm" VALUES(25,0,2,'',4,42);
INSERT INTO "classroom_dealtfirm" VALUES(26,0,3,'',4,43);
INSERT INTO "classroom_dealtfirm" VALUES(27,0,4,'',4,44);
INSERT INTO "classroom_dealtfirm" VALUES(28,0,0,'Red',5,48);
INSERT INTO "classroom_dealtfirm" VALUES(29,0,1,'',5,49);
INSERT INTO "classroom_dealtfirm" VALUES(30,0,0,'',6,51);
INSERT INTO "classroom_dealtfirm" VALUES(31,0,0,'',7,55);
INSERT INTO "classroom_dealtfirm" VALUES(32,1,0,'',7,56);
INSERT INTO "classroom_dealtfirm" VALUES(33,2,0,'',7,57);
INSERT INTO "classroom_dealtfirm" VALUES(34,3,0,'',7,58);
INSERT INTO "classroom_dealtfirm" VALUES(35,4,0,'',7,59);
INSERT INTO "classroom_dealtfirm" VALUES(36,5,0,'',7,60);
CREATE TABLE "classroom_finalroster" ("ending_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_ending" ("market_id") DEFERRABLE INITIALLY DEFERRED, "students" text NOT NULL CHECK ((JSON_VALID("students") OR "students" IS NULL)));
CREATE TABLE "classroom_flowfile" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "data" BLOB NOT NULL, "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_flowfile" VALUES(1,X'1F8B08005B2E2D6B00FF32D031044103031D530310D031E4020918C18480A23ABA865C00000000FFFF030037402A5F27000000',5);
CREATE TABLE "classroom_groupfirm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group" varchar(100) NOT NULL, "mpid_id" bigint NOT NULL UNIQUE REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_groupfirm" VALUES(1,'Red',13);
INSERT INTO "classroom_groupfirm" VALUES(2,'Blue',14);
CREATE TABLE "classroom_homework" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(80) NOT NULL, "text" text NOT NULL, "created" datetime NOT NULL, "rulebook" varchar(20) NOT NULL, "graded" bool NOT NULL, "key" varchar(32) NOT NULL UNIQUE, "due" datetime NULL, "zone" varchar(64) NOT NULL, "allowed" smallint unsigned NOT NULL CHECK ("allowed" >= 0), "counts" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_homework" VALUES(1,'Short steps','
title = "Short steps"
brief = "Buy, and then sell."
robots = [{ kind = "maker", every = 1 }]
firms = [{ name = "Solo", mpid = "SOLO", desks = [{ name = "Desk" }] }]

[[rounds]]
title = "Only"
pre_open = 2
seconds = 20
steps = [
    { text = "Buy at the market.", do = "market", side = "buy", points = 30 },
    { text = "Sell at the market.", do = "market", side = "sell", points = 10 },
]
','2026-12-24 14:38:21.432270','',1,'f96e24BV-J8PelWuwMjjug',NULL,'Europe/Oslo',2,'best',3);
INSERT INTO "classroom_homework" VALUES(2,'Price discovery','title = "Price discovery"
summary = "Each student has a private, noisy clue to one payoff. How much of what the room knows gets into the price?"
brief = """
At the close a share turns out to be worth one of two amounts, each equally likely. You have a \
private clue to which, and it is right four times in five. So has everyone else, and theirs may \
differ. Buy if you think the price too low, and sell short if you think it too high. You score what \
your trades gain against the answer.
"""
notes = """
Six rounds of 100 seconds, the first for practice. Each starts from the last answer, with new clues \
and fresh accounts. Ask for silence: the price should be the only way in which clues travel.

With one clue, right 80% of the time, a share that pays $45 or $55 is worth $53 or $47. Two more \
clues for high than for low make it $54.41. A whole room''s clues together nearly always give the \
answer. The debrief draws each round''s price against the payoff, and against what all the clues \
together implied.

Do not promise that the price will get there. Plott and Sunder reported that it does, and a later \
replication did not find it. Here a robot market maker, who has no clue, moves its quotes with the \
net buying, which helps. Look for a round in which the price went the wrong way, and ask who \
doubted their own clue because of it.

A wrong clue costs a student that round, however well they play. Over five rounds this mostly evens \
out, but grade by the mean rank in each round, or by participation, if it matters much.
"""
questions = [
    "Your clue said high, and the price fell. At what point should you have believed the price?",
    "Who moved the price first, and what did they earn for it?",
    "If the price already holds what everyone knows, why would anyone pay for a clue?",
    "Could you gain by trading against your clue, to mislead the others?",
    "In which round did the price miss what the room knew? What kept the information out?",
]
shares = 0
max_order = 200
max_position = 600
buying_power = 2
fees = { taker = 0.003, rebate = 0.002 }
ticket = "plain"
sets = 6

[[symbols]]
name = "XYZ"
close = 50.00
luld_tier = 2
collar = 25
protect = 25

[[firms]]
name = "Insight Partners"
mpid = "INST"

[[firms.desks]]
name = "Analyst"
robot = { kind = "clued", size = 100, every = 10 }

[[robots]]
kind = "maker"
size = 100
spread = 5
every = 1

[[robots]]
kind = "noise"
count = 2
size = 100
every = 10

[[rounds]]
title = "A first clue"
brief = "Read your clue, work out what a share is worth to you, and trade."
point = "No one clue was certain. Trading on them pushed the price toward what most of them said."
practice = true
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 30
seconds = 4

[[rounds]]
title = "A new clue"
brief = "A new share, a new clue and a fresh account. What does the price tell you about the other clues?"
point = "Did the price find what the room knew? Those who traded early on a right clue were paid for bringing it in."
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 15
seconds = 4
review = 30
repeat = 5
','2026-12-24 14:38:21.581102','',1,'iXimXsin6JjL1-A314-Psg',NULL,'UTC',2,'best',3);
CREATE TABLE "classroom_lessonrun" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "text" text NOT NULL, "seed" bigint NOT NULL, "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_lessonrun" VALUES(1,'title = "The double auction"
summary = "Everyone knows only their own value or cost, yet prices find the equilibrium. After Vernon Smith, 1962."
brief = """
In each round you have one unit to trade, and one number that only you can see. Keep it to \
yourself. You score the gap between that number and your price; with no trade, you earn nothing. \
Name a price and press the button, and do it again to change your price. You cannot trade at a loss, \
and some numbers are too poor to trade at all. You get a new one each round.
"""
notes = """
Six rounds of two minutes, the first for practice. It needs no background, and suits a first class. Do not \
show supply and demand, or say the word equilibrium, until it is over.

The first five rounds use the schedules of Smith''s first test: eleven buyers and eleven sellers, \
with values and costs from $0.75 to $3.25. They cross at $2.00 and six units, for a surplus of \
$7.50. Robots fill a class up to 22. A larger class repeats the numbers in matched pairs, which \
keeps the equilibrium at or around $2.00. The previous close of $1.40 is there to mislead.

Expect scattered prices in round 1 and a narrow range by round 3. Numbers move on each round, so \
nobody is stuck with one that cannot trade. After each close, students see the round''s efficiency \
and mean price. Luck of the numbers still weighs on a score, so grade this lesson by participation.

In round 6 every value rises by $1.00 without notice. The equilibrium moves to $2.50 and eight \
units. Sellers know nothing of it, and their price rises anyway.

Before you open the debrief, have each student write down the price that they think was fair. \
Then show the curves, which nobody in the room had seen.
"""
questions = [
    "Nobody knew the curves. Where did the information in the price come from?",
    "Why did prices spread less in the later rounds?",
    "If you did not trade, was that bad luck, bad bargaining, or the efficient outcome?",
    "Efficiency can be 100% while prices are far from equilibrium. What does a wrong price change, and what does it not?",
    "Sellers: how did you find out that something had changed in round 6?",
]
cash = 100
max_order = 1
sets = 11
ticket = "price"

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
practice = true
point = "Each trade made both sides better off. Was there a price that most of them were near?"
brief = "Look at your number, and decide what you will ask or offer."
pre_open = 30
seconds = 120
review = 30
# The nth value and the nth cost lie equally far from $2.00, so any number of pairs is balanced.
values = [[3.00], [1.50], [2.50], [1.00], [3.25], [2.00], [1.25], [2.75], [1.75], [2.25], [0.75]]
costs = [[1.00], [2.50], [1.50], [3.00], [0.75], [2.00], [2.75], [1.25], [2.25], [1.75], [3.25]]

[[rounds]]
title = "New numbers"
brief = "You have a new number. What did the last round''s prices tell you?"
pre_open = 15
seconds = 120
review = 30

[[rounds]]
title = "Third try"
brief = "Is it better to trade early, or to wait?"
pre_open = 15
seconds = 120
review = 30

[[rounds]]
title = "Fourth try"
brief = "Before the open, guess the price of the first trade."
pre_open = 15
seconds = 120
review = 30

[[rounds]]
title = "Fifth try"
brief = "How close to the last round''s prices will you trade?"
pre_open = 15
seconds = 120
review = 30

[[rounds]]
title = "Last round"
point = "Nobody knew more than one number, yet the price found the point where supply meets demand, and moved when demand did."
brief = "One more number, and one more trade."
pre_open = 15
seconds = 120
values = [[4.00], [2.50], [3.50], [2.00], [4.25], [3.00], [2.25], [3.75], [2.75], [3.25], [1.75]]
',1,3);
INSERT INTO "classroom_lessonrun" VALUES(2,'title = "Who counts as self?"
summary = "Sub-identifiers, Client IDs, and the line between owning 74% of a firm and owning 75%."
brief = """
Your desk is one of six that are tied together. Harbor Holdings has two desks under one MPID, \
each with its own sub-identifier. It owns 75% of Keel Trading and 74% of Mast Capital. Two \
unrelated brokers both act for one pension fund. Every order carries an STP modifier, but the \
level changes each round. Work your client''s order, and find out whom you can still trade with. A \
trade with a desk that is tied to yours counts for nothing.
"""
notes = """
Three rounds of five minutes, under the NYSE National rulebook, which is the only one with all \
three levels. Students are dealt in sets of six, and each sees who else is in their set.

Draw the six desks on the board, with the two stakes and the shared client. Before each round, \
have the class vote on which pairs will be stopped. Round 1 is practice, so let each set test its \
pairs there: the seller offers 100 inside the spread and says the price aloud, and the buyer takes \
it. Say that this is a test of the plumbing. Arranging trades like that in a real market is an offence.

Every desk has an order of the same size. A trade that surveillance counts as a self-trade does not \
count toward it, even where STP let it through. So a desk that is tied to others must trade a little \
more, which costs it only fees.

Round 1, MPID level: nobody is stopped. Harbor''s desks share an MPID, but their different \
sub-identifiers tell the exchange that they decide independently.

Round 2, client level: the two brokers are stopped, although their firms are unrelated. Desks \
with no Client ID cannot name that level, and stay at the MPID level.

Round 3, affiliate level: Harbor''s desks are stopped against each other and against Keel, at 75%. \
Mast, at 74%, trades with its owner freely. The brokers trade again, since an order names only one \
level.

For an encore, raise Harbor''s stake in Mast to 75 during round 3: open the market in the admin, and \
follow Its own cast. It applies to the next order.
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
buying_power = 4
fees = { taker = 0.003, rebate = 0.002, auction = 0.001 }

[[symbols]]
name = "XYZ"
close = 22.00
luld_tier = 1
collar = 10
protect = 10

[[firms]]
name = "Harbor Holdings"
mpid = "HRBR"

[[firms.desks]]
name = "Index desk"
sub = "INDX"
side = "buy"
brief = "Buy 1,500 shares in each round. Try to buy some from Harbor''s other desk, from Keel and from Mast."
goal = { kind = "client", target = 1500, commission = 0.25, benchmark = "vwap" }
robot = { kind = "desk", every = 3 }

[[firms.desks]]
name = "Arbitrage desk"
sub = "ARB"
side = "sell"
brief = "Sell 1,500 shares in each round. Try to sell some to Harbor''s index desk."
goal = { kind = "client", target = 1500, commission = 0.25, benchmark = "vwap" }
robot = { kind = "desk", every = 6 }

[[firms]]
name = "Keel Trading"
mpid = "KEEL"
owners = { HRBR = 75 }

[[firms.desks]]
name = "75% subsidiary"
side = "sell"
brief = "Harbor owns 75% of your firm. Sell 1,500 shares in each round, and try to sell some to Harbor."
goal = { kind = "client", target = 1500, commission = 0.25, benchmark = "vwap" }
robot = { kind = "desk", every = 6 }

[[firms]]
name = "Mast Capital"
mpid = "MAST"
owners = { HRBR = 74 }

[[firms.desks]]
name = "74% subsidiary"
side = "sell"
brief = "Harbor owns 74% of your firm. Sell 1,500 shares in each round, and try to sell some to Harbor."
goal = { kind = "client", target = 1500, commission = 0.25, benchmark = "vwap" }
robot = { kind = "desk", every = 6 }

[[firms]]
name = "North Brokers"
mpid = "NRTH"

[[firms.desks]]
name = "The fund''s buying broker"
client = "FUND"
side = "buy"
brief = "One of the pension fund''s managers wants 1,500 shares in each round. Try to buy some from South Brokers."
goal = { kind = "client", target = 1500, commission = 0.25, benchmark = "vwap" }
robot = { kind = "desk", every = 3 }

[[firms]]
name = "South Brokers"
mpid = "STHB"

[[firms.desks]]
name = "The fund''s selling broker"
client = "FUND"
side = "sell"
brief = "Another of the fund''s managers wants 1,500 shares sold in each round. Try to sell some to North Brokers."
goal = { kind = "client", target = 1500, commission = 0.25, benchmark = "vwap" }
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
practice = true
point = "Nobody was stopped. Different sub-identifiers tell the exchange that two desks of one MPID decide independently."
require_stp = true
review = 120

[[rounds]]
title = "Client level"
brief = "The brokers mark their orders N at the client level. Everyone else stays at the MPID level."
stp = "N"
level = "client"
point = "The two brokers were stopped, although their firms are unrelated, because they act for one client."
require_stp = true
review = 120

[[rounds]]
title = "Affiliate level"
brief = "Mark every order N, at the affiliate level. Who can still trade with Harbor?"
stp = "N"
level = "affiliate"
point = "At 75% Keel counts as Harbor, and was stopped. At 74% Mast traded with its owner freely."
require_stp = true
',1,4);
INSERT INTO "classroom_lessonrun" VALUES(3,'title = "Real order flow"
summary = "Work a large order against a LOBSTER message file, replayed at its own pace. Without a file, the flow is synthetic."
brief = """
The other orders in this book are a recording, played back second by second. They fill your \
orders and you can take theirs, by price and time as usual. But they cannot see you, and will \
not react. You earn a commission on each share of your client''s order, plus whatever your average \
price beats the round''s average (the VWAP) by.
"""
notes = """
Two rounds of ten minutes, which replay the first twenty minutes of the file. Upload a LOBSTER \
message file, or the zip that holds one, under Notes and your file; lobsterdata.com has samples. \
The previous close becomes the price of the file''s first order. With no file, seeded synthetic \
flow stands in, and every screen says so.

Let students watch for a minute before they trade. Ask them to pick one order near the top of the \
book and see whether it trades or vanishes. Nearly all vanish.

In round 1, which is practice, students take liquidity. In round 2 they are scored, and may supply \
it. The debrief''s trading costs set the two side by side. Takers pay the spread and walk the book. \
Those who wait save the spread, but are filled most readily when the price is about to go against \
them, and may not finish.

Be frank about what a replay leaves out. The book starts empty in each round, since the file does \
not hold the orders that were already resting. Hidden executions are skipped. And real traders \
would have moved away from a class of eager buyers, so these costs are too low. One robot quotes well \
outside the recording''s prices, so that nobody can empty the book.
"""
questions = [
    "How far was your average price from the midpoint when you began? How much of that was the spread, and how much the market''s move?",
    "What did the price do just after your resting orders were filled?",
    "Most orders were cancelled without trading. Why send them?",
    "How would real traders have reacted to you, and what does that mean for a strategy tested on recorded data?",
]
cash = 5000000
shares = 4000
max_order = 1000
max_position = 10000
buying_power = 4
fees = { taker = 0.003, rebate = 0.002, auction = 0.001 }

[[symbols]]
name = "XYZ"
close = 50.00
volatility = 0
luld_tier = 1
collar = 10
protect = 10

[[firms]]
name = "Lakeside Brokers"
mpid = "LAKE"

[[firms.desks]]
name = "Buying broker"
side = "buy"
brief = "Buy 2,000 shares in each round."
goal = { kind = "client", target = 2000, commission = 0.50, benchmark = "vwap" }
robot = { kind = "desk", size = 100, every = 30 }

[[firms]]
name = "Hillside Brokers"
mpid = "HILL"

[[firms.desks]]
name = "Selling broker"
side = "sell"
brief = "Sell 2,000 shares in each round."
goal = { kind = "client", target = 2000, commission = 0.50, benchmark = "vwap" }
robot = { kind = "desk", size = 100, every = 30 }

[[robots]]
kind = "maker"
spread = 8
size = 400
every = 1

[[robots]]
kind = "replay"
side = "buy"

[[robots]]
kind = "replay"
side = "sell"

[[rounds]]
title = "Take liquidity"
brief = "For practice, use only orders that trade at once. You choose when, and how many shares at a time."
point = "Taking liquidity is certain, and pays the spread each time. A large order also walks the book."
practice = true
seconds = 600
review = 180

[[rounds]]
title = "Supply liquidity"
brief = "Now it counts. Try orders that rest in the book, and finish however you can in the last minute."
point = "Resting orders saved the spread, but filled most readily just before the price went against them."
seconds = 600
events = [{ at = 540, news = "One minute left. Finish your order." }]
',1,5);
INSERT INTO "classroom_lessonrun" VALUES(4,'
title = "Short steps"
brief = "Buy, and then sell."
robots = [{ kind = "maker", every = 1 }]
firms = [{ name = "Solo", mpid = "SOLO", desks = [{ name = "Desk" }] }]

[[rounds]]
title = "Only"
pre_open = 2
seconds = 20
steps = [
    { text = "Buy at the market.", do = "market", side = "buy", points = 30 },
    { text = "Sell at the market.", do = "market", side = "sell", points = 10 },
]
',2051541930900348651,6);
INSERT INTO "classroom_lessonrun" VALUES(5,'title = "Price discovery"
summary = "Each student has a private, noisy clue to one payoff. How much of what the room knows gets into the price?"
brief = """
At the close a share turns out to be worth one of two amounts, each equally likely. You have a \
private clue to which, and it is right four times in five. So has everyone else, and theirs may \
differ. Buy if you think the price too low, and sell short if you think it too high. You score what \
your trades gain against the answer.
"""
notes = """
Six rounds of 100 seconds, the first for practice. Each starts from the last answer, with new clues \
and fresh accounts. Ask for silence: the price should be the only way in which clues travel.

With one clue, right 80% of the time, a share that pays $45 or $55 is worth $53 or $47. Two more \
clues for high than for low make it $54.41. A whole room''s clues together nearly always give the \
answer. The debrief draws each round''s price against the payoff, and against what all the clues \
together implied.

Do not promise that the price will get there. Plott and Sunder reported that it does, and a later \
replication did not find it. Here a robot market maker, who has no clue, moves its quotes with the \
net buying, which helps. Look for a round in which the price went the wrong way, and ask who \
doubted their own clue because of it.

A wrong clue costs a student that round, however well they play. Over five rounds this mostly evens \
out, but grade by the mean rank in each round, or by participation, if it matters much.
"""
questions = [
    "Your clue said high, and the price fell. At what point should you have believed the price?",
    "Who moved the price first, and what did they earn for it?",
    "If the price already holds what everyone knows, why would anyone pay for a clue?",
    "Could you gain by trading against your clue, to mislead the others?",
    "In which round did the price miss what the room knew? What kept the information out?",
]
shares = 0
max_order = 200
max_position = 600
buying_power = 2
fees = { taker = 0.003, rebate = 0.002 }
ticket = "plain"
sets = 6

[[symbols]]
name = "XYZ"
close = 50.00
luld_tier = 2
collar = 25
protect = 25

[[firms]]
name = "Insight Partners"
mpid = "INST"

[[firms.desks]]
name = "Analyst"
robot = { kind = "clued", size = 100, every = 10 }

[[robots]]
kind = "maker"
size = 100
spread = 5
every = 1

[[robots]]
kind = "noise"
count = 2
size = 100
every = 10

[[rounds]]
title = "A first clue"
brief = "Read your clue, work out what a share is worth to you, and trade."
point = "No one clue was certain. Trading on them pushed the price toward what most of them said."
practice = true
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 30
seconds = 4

[[rounds]]
title = "A new clue"
brief = "A new share, a new clue and a fresh account. What does the price tell you about the other clues?"
point = "Did the price find what the room knew? Those who traded early on a right clue were paid for bringing it in."
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 15
seconds = 4
review = 30
repeat = 5
',3857039241949619959,7);
CREATE TABLE "classroom_ownlesson" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(80) NOT NULL, "text" text NOT NULL, "created" datetime NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_ownlesson" VALUES(1,'Short steps','
title = "Short steps"
brief = "Buy, and then sell."
robots = [{ kind = "maker", every = 1 }]
firms = [{ name = "Solo", mpid = "SOLO", desks = [{ name = "Desk" }] }]

[[rounds]]
title = "Only"
pre_open = 2
seconds = 20
steps = [
    { text = "Buy at the market.", do = "market", side = "buy", points = 30 },
    { text = "Sell at the market.", do = "market", side = "sell", points = 10 },
]
','2026-12-24 14:38:21.427465',3);
CREATE TABLE "classroom_student" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "student_id" varchar(100) NOT NULL, "email" varchar(254) NOT NULL, "login" varchar(254) NOT NULL, "group" varchar(100) NOT NULL, "system" varchar(12) NOT NULL, "identity" text NOT NULL CHECK ((JSON_VALID("identity") OR "identity" IS NULL)), "key" varchar(32) NOT NULL UNIQUE, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "trader_id" bigint NULL UNIQUE REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "other_identities" text NOT NULL CHECK ((JSON_VALID("other_identities") OR "other_identities" IS NULL)));
INSERT INTO "classroom_student" VALUES(1,'Zoë Álvarez','007','','','Red','other','[["Name", "Zo\u00eb \u00c1lvarez"], ["ID", "007"]]','lgP0PwSM71wx-2cGIRCb4g',3,14,'{}');
INSERT INTO "classroom_student" VALUES(2,'Li Lei','008','','','Blue','other','[["Name", "Li Lei"], ["ID", "008"]]','O-qVBYbtMRUZoJIhxbb3gQ',3,15,'{}');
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
INSERT INTO "django_content_type" VALUES(24,'classroom','homework');
INSERT INTO "django_content_type" VALUES(25,'classroom','attempt');
INSERT INTO "django_content_type" VALUES(26,'classroom','ownlesson');
INSERT INTO "django_content_type" VALUES(27,'reports','savedsummary');
INSERT INTO "django_content_type" VALUES(28,'reports','savedbook');
INSERT INTO "django_content_type" VALUES(29,'reports','gradebook');
INSERT INTO "django_content_type" VALUES(30,'reports','column');
INSERT INTO "django_content_type" VALUES(31,'reports','override');
INSERT INTO "django_content_type" VALUES(32,'gateways','login');
INSERT INTO "django_content_type" VALUES(33,'gateways','progress');
INSERT INTO "django_content_type" VALUES(34,'gateways','binarylogin');
INSERT INTO "django_content_type" VALUES(35,'gateways','dropcopy');
INSERT INTO "django_content_type" VALUES(36,'gateways','fixsession');
INSERT INTO "django_content_type" VALUES(37,'gateways','reportedorder');
INSERT INTO "django_content_type" VALUES(38,'gateways','sentmessage');
INSERT INTO "django_content_type" VALUES(39,'gateways','usedref');
INSERT INTO "django_content_type" VALUES(40,'gateways','readkey');
INSERT INTO "django_content_type" VALUES(41,'axes','accessattempt');
INSERT INTO "django_content_type" VALUES(42,'axes','accesslog');
INSERT INTO "django_content_type" VALUES(43,'axes','accessfailurelog');
INSERT INTO "django_content_type" VALUES(44,'axes','accessattemptexpiration');
INSERT INTO "django_content_type" VALUES(45,'admin','logentry');
INSERT INTO "django_content_type" VALUES(46,'auth','permission');
INSERT INTO "django_content_type" VALUES(47,'auth','group');
INSERT INTO "django_content_type" VALUES(48,'auth','user');
INSERT INTO "django_content_type" VALUES(49,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(50,'sessions','session');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2026-12-24 14:38:04.764360');
INSERT INTO "django_migrations" VALUES(2,'auth','0001_initial','2026-12-24 14:38:04.783585');
INSERT INTO "django_migrations" VALUES(3,'admin','0001_initial','2026-12-24 14:38:04.794619');
INSERT INTO "django_migrations" VALUES(4,'admin','0002_logentry_remove_auto_add','2026-12-24 14:38:04.807706');
INSERT INTO "django_migrations" VALUES(5,'admin','0003_logentry_add_action_flag_choices','2026-12-24 14:38:04.817055');
INSERT INTO "django_migrations" VALUES(6,'contenttypes','0002_remove_content_type_name','2026-12-24 14:38:04.839269');
INSERT INTO "django_migrations" VALUES(7,'auth','0002_alter_permission_name_max_length','2026-12-24 14:38:04.856411');
INSERT INTO "django_migrations" VALUES(8,'auth','0003_alter_user_email_max_length','2026-12-24 14:38:04.869047');
INSERT INTO "django_migrations" VALUES(9,'auth','0004_alter_user_username_opts','2026-12-24 14:38:04.878287');
INSERT INTO "django_migrations" VALUES(10,'auth','0005_alter_user_last_login_null','2026-12-24 14:38:04.890350');
INSERT INTO "django_migrations" VALUES(11,'auth','0006_require_contenttypes_0002','2026-12-24 14:38:04.892378');
INSERT INTO "django_migrations" VALUES(12,'auth','0007_alter_validators_add_error_messages','2026-12-24 14:38:04.901581');
INSERT INTO "django_migrations" VALUES(13,'auth','0008_alter_user_username_max_length','2026-12-24 14:38:04.915198');
INSERT INTO "django_migrations" VALUES(14,'auth','0009_alter_user_last_name_max_length','2026-12-24 14:38:04.928862');
INSERT INTO "django_migrations" VALUES(15,'auth','0010_alter_group_name_max_length','2026-12-24 14:38:04.942031');
INSERT INTO "django_migrations" VALUES(16,'auth','0011_update_proxy_permissions','2026-12-24 14:38:04.956782');
INSERT INTO "django_migrations" VALUES(17,'auth','0012_alter_user_first_name_max_length','2026-12-24 14:38:05.048489');
INSERT INTO "django_migrations" VALUES(18,'axes','0001_initial','2026-12-24 14:38:05.054381');
INSERT INTO "django_migrations" VALUES(19,'axes','0002_auto_20151217_2044','2026-12-24 14:38:05.099137');
INSERT INTO "django_migrations" VALUES(20,'axes','0003_auto_20160322_0929','2026-12-24 14:38:05.115353');
INSERT INTO "django_migrations" VALUES(21,'axes','0004_auto_20181024_1538','2026-12-24 14:38:05.129539');
INSERT INTO "django_migrations" VALUES(22,'axes','0005_remove_accessattempt_trusted','2026-12-24 14:38:05.137510');
INSERT INTO "django_migrations" VALUES(23,'axes','0006_remove_accesslog_trusted','2026-12-24 14:38:05.145185');
INSERT INTO "django_migrations" VALUES(24,'axes','0007_alter_accessattempt_unique_together','2026-12-24 14:38:05.160128');
INSERT INTO "django_migrations" VALUES(25,'axes','0008_accessfailurelog','2026-12-24 14:38:05.166539');
INSERT INTO "django_migrations" VALUES(26,'axes','0009_add_session_hash','2026-12-24 14:38:05.174195');
INSERT INTO "django_migrations" VALUES(27,'axes','0010_accessattemptexpiration','2026-12-24 14:38:05.180093');
INSERT INTO "django_migrations" VALUES(28,'participants','0001_initial','2026-12-24 14:38:05.407026');
INSERT INTO "django_migrations" VALUES(29,'participants','0002_modifier_choices','2026-12-24 14:38:05.419484');
INSERT INTO "django_migrations" VALUES(30,'markets','0001_initial','2026-12-24 14:38:05.539888');
INSERT INTO "django_migrations" VALUES(31,'markets','0002_seat_role','2026-12-24 14:38:05.561344');
INSERT INTO "django_migrations" VALUES(32,'markets','0003_price_protection','2026-12-24 14:38:05.592838');
INSERT INTO "django_migrations" VALUES(33,'markets','0004_market_cast','2026-12-24 14:38:05.638205');
INSERT INTO "django_migrations" VALUES(34,'participants','0003_market_cast','2026-12-24 14:38:06.394397');
INSERT INTO "django_migrations" VALUES(35,'markets','0005_joined_from','2026-12-24 14:38:06.429010');
INSERT INTO "django_migrations" VALUES(36,'markets','0006_scores','2026-12-24 14:38:06.665387');
INSERT INTO "django_migrations" VALUES(37,'markets','0007_term','2026-12-24 14:38:06.705802');
INSERT INTO "django_migrations" VALUES(38,'classroom','0001_initial','2026-12-24 14:38:06.830018');
INSERT INTO "django_migrations" VALUES(39,'classroom','0002_rosters','2026-12-24 14:38:06.969680');
INSERT INTO "django_migrations" VALUES(40,'classroom','0003_market_cast','2026-12-24 14:38:07.018586');
INSERT INTO "django_migrations" VALUES(41,'classroom','0004_move_casts','2026-12-24 14:38:07.071378');
INSERT INTO "django_migrations" VALUES(42,'classroom','0005_term','2026-12-24 14:38:07.225902');
INSERT INTO "django_migrations" VALUES(43,'classroom','0006_other_identities','2026-12-24 14:38:07.307242');
INSERT INTO "django_migrations" VALUES(44,'gateways','0001_initial','2026-12-24 14:38:07.812972');
INSERT INTO "django_migrations" VALUES(45,'gateways','0002_read_key','2026-12-24 14:38:07.870478');
INSERT INTO "django_migrations" VALUES(46,'reports','0001_initial','2026-12-24 14:38:07.999512');
INSERT INTO "django_migrations" VALUES(47,'reports','0002_term','2026-12-24 14:38:08.203638');
INSERT INTO "django_migrations" VALUES(48,'sessions','0001_initial','2026-12-24 14:38:08.212017');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "gateways_login" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(10) NOT NULL, "name" varchar(12) NOT NULL UNIQUE, "cancel_on_disconnect" bool NOT NULL, "stp_level" varchar(10) NOT NULL, "firm_id" bigint NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NULL REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "gateways_login" VALUES(1,'fix','TRAD-7K8EHA',0,'',NULL,2,11);
INSERT INTO "gateways_login" VALUES(2,'binary','9H74W2UMEWY9',0,'',NULL,2,11);
INSERT INTO "gateways_login" VALUES(3,'fix','TRA0-QNY3P9',0,'',NULL,2,12);
INSERT INTO "gateways_login" VALUES(4,'binary','DEPBJHRXZDKV',0,'',NULL,2,12);
INSERT INTO "gateways_login" VALUES(5,'fix','TRA1-NDDP8J',0,'',NULL,2,13);
INSERT INTO "gateways_login" VALUES(6,'binary','B7F2CXR5E5Z3',0,'',NULL,2,13);
CREATE TABLE "gateways_progress" ("login_id" bigint NOT NULL PRIMARY KEY REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, "next_in" bigint NOT NULL, "next_out" bigint NOT NULL, "followed" bigint NOT NULL, "holder" varchar(100) NOT NULL, "held_until" bigint NOT NULL, "owes_cancel" bool NOT NULL);
INSERT INTO "gateways_progress" VALUES(1,4,4,38,'',0,0);
INSERT INTO "gateways_progress" VALUES(4,3,2,39,'',0,0);
CREATE TABLE "gateways_readkey" ("seat_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "key" varchar(32) NOT NULL UNIQUE);
INSERT INTO "gateways_readkey" VALUES(54,'Z8fQydaq1t8EhHtwqwgN7w');
CREATE TABLE "gateways_reportedorder" ("order_id" varchar(90) NOT NULL, "body" text NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "order_id"));
INSERT INTO "gateways_reportedorder" VALUES('11:fix1','["11:fix1",38,"fix1",["TRAD","TRAD","TRAD-7K8EHA","trader-11","",""],"XYZ","buy",100,215000,{},null,null,"",0,0,null,null,""]',1);
INSERT INTO "gateways_reportedorder" VALUES('12:bin1','["12:bin1",39,"bin1",["TRA0","TRA0","binary-4","trader-12","",""],"XYZ","buy",100,214000,{},null,null,"",0,0,null,null,""]',4);
CREATE TABLE "gateways_sentmessage" ("seq" bigint NOT NULL, "body" BLOB NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "seq"));
INSERT INTO "gateways_sentmessage" VALUES(2,X'383D4649582E342E3201393D3139360133353D380134393D4F50454E42454C4C0135363D545241442D374B384548410133343D320135323D32303236313232342D31343A33383A32362E3033330133373D33380131313D666978310131373D303030303136303030300132303D30013135303D300133393D300135353D58595A0135343D310133383D3130300134303D320135393D300133323D300133313D30013135313D3130300131343D3001363D300136303D32303236313232342D31343A33383A32362E3032370134343D32312E35300131303D30323101',1);
INSERT INTO "gateways_sentmessage" VALUES(1,X'00910038000000010000002703243B06545241300000000000000000000000000000000062696E3100000000000000000000000000000000',4);
CREATE TABLE "gateways_usedref" ("ref" varchar(64) NOT NULL, "order_id" varchar(90) NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "ref"));
INSERT INTO "gateways_usedref" VALUES('fix1','11:fix1',1);
INSERT INTO "gateways_usedref" VALUES('bin1','12:bin1',4);
CREATE TABLE "markets_ending" ("market_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "last_seq" bigint NULL, "cast" text NOT NULL);
INSERT INTO "markets_ending" VALUES(6,57,'{"seats":{"53":{"name":"Robot market maker 1","identity":["ROBO","ROBO","seat-53","trader-55","",""],"firm_name":"Robot market maker 1","default_stp":"","default_level":"","badge":"","claimed":false},"54":{"name":"Zoë Álvarez","identity":["SOLO","SOLO","seat-54","trader-56","",""],"firm_name":"Solo","default_stp":"","default_level":"","badge":"","claimed":true}},"firms":[{"etp_id":"BLUE","name":"Blue","clearing_firm":""},{"etp_id":"REDX","name":"Red","clearing_firm":""},{"etp_id":"ROBO","name":"Robot market maker 1","clearing_firm":""},{"etp_id":"SOLO","name":"Solo","clearing_firm":""}],"stakes":[],"limits":{"max_order_qty":null,"max_position":null,"short_sales":true,"short_exempt":false,"max_open_orders":1000,"messages_per_second":50,"buying_power":null},"away_market":false}');
CREATE TABLE "markets_journalentry" ("seq" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "body" text NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "seq"));
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":15,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":15,"role":"desk:1"}}}',3);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":16,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":16,"role":"desk:2"}}}',3);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":17,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":17,"role":"desk:3"}}}',3);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":18,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":18,"role":"desk:4"}}}',3);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":19,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":19,"role":"desk:5"}}}',3);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":20,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":20,"role":"desk:6"}}}',3);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":21,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":21,"role":"desk:7"}}}',3);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":22,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":22,"role":"desk:8"}}}',3);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":23,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":23,"role":"desk:9"}}}',3);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":24,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":24,"role":"desk:10"}}}',3);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":25,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":25,"role":"desk:11"}}}',3);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":26,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":26,"role":"desk:12"}}}',3);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":27,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":27,"role":"desk:13"}}}',3);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":28,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":28,"role":"desk:14"}}}',3);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":29,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":29,"role":"desk:15"}}}',3);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":30,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":30,"role":"desk:16"}}}',3);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":31,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":31,"role":"desk:17"}}}',3);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":32,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":32,"role":"desk:18"}}}',3);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":33,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":33,"role":"desk:19"}}}',3);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":34,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":34,"role":"desk:20"}}}',3);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":35,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":35,"role":"desk:21"}}}',3);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":36,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":36,"role":"desk:0"}}}',3);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":30}}}',3);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":15,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":16,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":17,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":18,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":19,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":20,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(54,2,'{"seq":54,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":21,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(55,2,'{"seq":55,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":22,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(56,2,'{"seq":56,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":23,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(57,2,'{"seq":57,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":24,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(58,2,'{"seq":58,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":25,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(59,2,'{"seq":59,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":26,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(60,2,'{"seq":60,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":27,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(61,2,'{"seq":61,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":28,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(62,2,'{"seq":62,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":29,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(63,2,'{"seq":63,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":30,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(64,2,'{"seq":64,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":31,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(65,2,'{"seq":65,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":32,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(66,2,'{"seq":66,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":33,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(67,2,'{"seq":67,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":34,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(68,2,'{"seq":68,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":35,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(69,2,'{"seq":69,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":36,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(70,2,'{"seq":70,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"deal","data":{"round":1,"period":1,"hands":[[15,false,[10000],false],[16,true,[15000],false],[17,false,[25000],false],[18,true,[25000],false],[19,false,[15000],false],[20,true,[10000],false],[21,false,[30000],false],[22,true,[32500],false],[23,false,[7500],false],[24,true,[20000],false],[25,false,[20000],false],[26,true,[12500],false],[27,false,[27500],false],[28,true,[27500],false],[29,false,[12500],false],[30,true,[17500],false],[31,false,[22500],false],[32,true,[22500],false],[33,false,[17500],false],[34,true,[7500],false],[35,false,[32500],false],[36,true,[30000],false]]}}}',3);
INSERT INTO "markets_journalentry" VALUES(71,2,'{"seq":71,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":15,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(72,2,'{"seq":72,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":17,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(73,2,'{"seq":73,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":19,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(74,2,'{"seq":74,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":21,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(75,2,'{"seq":75,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":23,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(76,2,'{"seq":76,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":25,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(77,2,'{"seq":77,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":27,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(78,2,'{"seq":78,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":29,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(79,2,'{"seq":79,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":31,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(80,2,'{"seq":80,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":33,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(81,2,'{"seq":81,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":35,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(82,2,'{"seq":82,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',3);
INSERT INTO "markets_journalentry" VALUES(83,2,'{"seq":83,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"UNIT","automatic":true}',3);
INSERT INTO "markets_journalentry" VALUES(84,2,'{"seq":84,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":120}}}',3);
INSERT INTO "markets_journalentry" VALUES(85,2,'{"seq":85,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',3);
INSERT INTO "markets_journalentry" VALUES(86,2,'{"seq":86,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"17:r86","owner":["SEL0","SEL0","seat-17","trader-19","",""],"side":"sell","qty":1,"price":30800},"events":[{"type":"accepted","id":"17:r86"},{"type":"rested","id":"17:r86","price":30800,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":17,"origin":{"door":"robot"},"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(87,2,'{"seq":87,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"21:r87","owner":["SEL2","SEL2","seat-21","trader-23","",""],"side":"sell","qty":1,"price":40200},"events":[{"type":"accepted","id":"21:r87"},{"type":"rested","id":"21:r87","price":40200,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":21,"origin":{"door":"robot"},"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(88,2,'{"seq":88,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"24:r88","owner":["BUY4","BUY4","seat-24","trader-26","",""],"side":"buy","qty":1,"price":11800},"events":[{"type":"accepted","id":"24:r88"},{"type":"rested","id":"24:r88","price":11800,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":24,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(89,2,'{"seq":89,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"18:r89","owner":["BUY1","BUY1","seat-18","trader-20","",""],"side":"buy","qty":1,"price":11100},"events":[{"type":"accepted","id":"18:r89"},{"type":"rested","id":"18:r89","price":11100,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":18,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(90,2,'{"seq":90,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"16:r90","owner":["BUY0","BUY0","seat-16","trader-18","",""],"side":"buy","qty":1,"price":11600},"events":[{"type":"accepted","id":"16:r90"},{"type":"rested","id":"16:r90","price":11600,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":16,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(91,2,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"26:r91","owner":["BUY5","BUY5","seat-26","trader-28","",""],"side":"buy","qty":1,"price":8400},"events":[{"type":"accepted","id":"26:r91"},{"type":"rested","id":"26:r91","price":8400,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":26,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(92,2,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"28:r92","owner":["BUY6","BUY6","seat-28","trader-30","",""],"side":"buy","qty":1,"price":9400},"events":[{"type":"accepted","id":"28:r92"},{"type":"rested","id":"28:r92","price":9400,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":28,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(93,2,'{"seq":93,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"20:r93","owner":["BUY2","BUY2","seat-20","trader-22","",""],"side":"buy","qty":1,"price":7700},"events":[{"type":"accepted","id":"20:r93"},{"type":"rested","id":"20:r93","price":7700,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":20,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(94,2,'{"seq":94,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"27:r94","owner":["SEL5","SEL5","seat-27","trader-29","",""],"side":"sell","qty":1,"price":31900},"events":[{"type":"accepted","id":"27:r94"},{"type":"rested","id":"27:r94","price":31900,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":27,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(95,2,'{"seq":95,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"replace","id":"24:r88","price":12200},"events":[{"type":"replaced","id":"24:r88","qty":1,"open_qty":1,"limit":12200,"stp":null,"kept_time":false},{"type":"rested","id":"24:r88","price":12200,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":24,"origin":{"door":"robot"},"bid":12200,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"stakes","stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]]},"symbol":"XYZ"}',4);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":37,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":37,"role":"robot:0"}}}',4);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":37,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":38,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":38,"role":"robot:1"}}}',4);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":38,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":39,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":39,"role":"robot:2"}}}',4);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":39,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":41,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":41,"role":"desk:1"}}}',4);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":41,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":42,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":42,"role":"desk:2"}}}',4);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":42,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":43,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":43,"role":"desk:3"}}}',4);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":43,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":44,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":44,"role":"desk:4"}}}',4);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":44,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":45,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":45,"role":"desk:5"}}}',4);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":45,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":46,"role":"desk:0"}}}',4);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":46,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',4);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":220000}}}}',4);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r33","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":218900,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r33"},{"type":"rested","id":"37:r33","price":218900,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":218900}',4);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r34","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":221100,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r34"},{"type":"rested","id":"37:r34","price":221100,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":218900,"ask":221100}',4);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":209000,"high":231000}],"symbol":"XYZ","bid":218900,"ask":221100,"automatic":true}',4);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":300}}}',4);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"37:r33"},"events":[{"type":"cancelled","id":"37:r33","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"ask":221100}',4);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"37:r34"},"events":[{"type":"cancelled","id":"37:r34","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"}}',4);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r39","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":219500},"events":[{"type":"accepted","id":"37:r39"},{"type":"rested","id":"37:r39","price":219500,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500}',4);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r40","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":200,"price":220500},"events":[{"type":"accepted","id":"37:r40"},{"type":"rested","id":"37:r40","price":220500,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r41","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219400},"events":[{"type":"accepted","id":"37:r41"},{"type":"rested","id":"37:r41","price":219400,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r42","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":220600},"events":[{"type":"accepted","id":"37:r42"},{"type":"rested","id":"37:r42","price":220600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r43","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":219300},"events":[{"type":"accepted","id":"37:r43"},{"type":"rested","id":"37:r43","price":219300,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r44","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":200,"price":220700},"events":[{"type":"accepted","id":"37:r44"},{"type":"rested","id":"37:r44","price":220700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r45","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219200},"events":[{"type":"accepted","id":"37:r45"},{"type":"rested","id":"37:r45","price":219200,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r46","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":220800},"events":[{"type":"accepted","id":"37:r46"},{"type":"rested","id":"37:r46","price":220800,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r47","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":500,"price":219100},"events":[{"type":"accepted","id":"37:r47"},{"type":"rested","id":"37:r47","price":219100,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r48","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":220900},"events":[{"type":"accepted","id":"37:r48"},{"type":"rested","id":"37:r48","price":220900,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r49","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219000},"events":[{"type":"accepted","id":"37:r49"},{"type":"rested","id":"37:r49","price":219000,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r50","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":221000},"events":[{"type":"accepted","id":"37:r50"},{"type":"rested","id":"37:r50","price":221000,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r51","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":216400,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r51"},{"type":"rested","id":"37:r51","price":216400,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r52","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":223600,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r52"},{"type":"rested","id":"37:r52","price":223600,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',4);
INSERT INTO "markets_journalentry" VALUES(54,2,'{"seq":54,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":224400}}}}',4);
INSERT INTO "markets_journalentry" VALUES(55,2,'{"seq":55,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"42:r55","owner":["KEEL","KEEL","seat-42","trader-44","",""],"side":"sell","qty":200,"price":222600,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"42:r55"},{"type":"rested","id":"42:r55","price":222600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":42,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(56,2,'{"seq":56,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r39"},"events":[{"type":"cancelled","id":"37:r39","qty":400,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219400,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(57,2,'{"seq":57,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r40"},"events":[{"type":"cancelled","id":"37:r40","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219400,"ask":220600}',4);
INSERT INTO "markets_journalentry" VALUES(58,2,'{"seq":58,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r41"},"events":[{"type":"cancelled","id":"37:r41","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219300,"ask":220600}',4);
INSERT INTO "markets_journalentry" VALUES(59,2,'{"seq":59,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r42"},"events":[{"type":"cancelled","id":"37:r42","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219300,"ask":220700}',4);
INSERT INTO "markets_journalentry" VALUES(60,2,'{"seq":60,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r43"},"events":[{"type":"cancelled","id":"37:r43","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219200,"ask":220700}',4);
INSERT INTO "markets_journalentry" VALUES(61,2,'{"seq":61,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r44"},"events":[{"type":"cancelled","id":"37:r44","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219200,"ask":220800}',4);
INSERT INTO "markets_journalentry" VALUES(62,2,'{"seq":62,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r45"},"events":[{"type":"cancelled","id":"37:r45","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219100,"ask":220800}',4);
INSERT INTO "markets_journalentry" VALUES(63,2,'{"seq":63,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r46"},"events":[{"type":"cancelled","id":"37:r46","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219100,"ask":220900}',4);
INSERT INTO "markets_journalentry" VALUES(64,2,'{"seq":64,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r47"},"events":[{"type":"cancelled","id":"37:r47","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219000,"ask":220900}',4);
INSERT INTO "markets_journalentry" VALUES(65,2,'{"seq":65,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r48"},"events":[{"type":"cancelled","id":"37:r48","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219000,"ask":221000}',4);
INSERT INTO "markets_journalentry" VALUES(66,2,'{"seq":66,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r49"},"events":[{"type":"cancelled","id":"37:r49","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":216400,"ask":221000}',4);
INSERT INTO "markets_journalentry" VALUES(67,2,'{"seq":67,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r50"},"events":[{"type":"cancelled","id":"37:r50","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":216400,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(68,2,'{"seq":68,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r51"},"events":[{"type":"cancelled","id":"37:r51","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(69,2,'{"seq":69,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r52"},"events":[{"type":"cancelled","id":"37:r52","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(70,2,'{"seq":70,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r70","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":220200},"events":[{"type":"accepted","id":"37:r70"},{"type":"rested","id":"37:r70","price":220200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(71,2,'{"seq":71,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r71","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":221200},"events":[{"type":"accepted","id":"37:r71"},{"type":"rested","id":"37:r71","price":221200,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(72,2,'{"seq":72,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r72","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":220100},"events":[{"type":"accepted","id":"37:r72"},{"type":"rested","id":"37:r72","price":220100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(73,2,'{"seq":73,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r73","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":221300},"events":[{"type":"accepted","id":"37:r73"},{"type":"rested","id":"37:r73","price":221300,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(74,2,'{"seq":74,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r74","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":300,"price":220000},"events":[{"type":"accepted","id":"37:r74"},{"type":"rested","id":"37:r74","price":220000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(75,2,'{"seq":75,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r75","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":221400},"events":[{"type":"accepted","id":"37:r75"},{"type":"rested","id":"37:r75","price":221400,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(76,2,'{"seq":76,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r76","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219900},"events":[{"type":"accepted","id":"37:r76"},{"type":"rested","id":"37:r76","price":219900,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(77,2,'{"seq":77,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r77","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":221500},"events":[{"type":"accepted","id":"37:r77"},{"type":"rested","id":"37:r77","price":221500,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(78,2,'{"seq":78,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r78","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":300,"price":219800},"events":[{"type":"accepted","id":"37:r78"},{"type":"rested","id":"37:r78","price":219800,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(79,2,'{"seq":79,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r79","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":200,"price":221600},"events":[{"type":"accepted","id":"37:r79"},{"type":"rested","id":"37:r79","price":221600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(80,2,'{"seq":80,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r80","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":219700},"events":[{"type":"accepted","id":"37:r80"},{"type":"rested","id":"37:r80","price":219700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(81,2,'{"seq":81,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r81","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":221700},"events":[{"type":"accepted","id":"37:r81"},{"type":"rested","id":"37:r81","price":221700,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(82,2,'{"seq":82,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r82","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":217400,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r82"},{"type":"rested","id":"37:r82","price":217400,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(83,2,'{"seq":83,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r83","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":224600,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r83"},{"type":"rested","id":"37:r83","price":224600,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(84,2,'{"seq":84,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"44:r84","owner":["NRTH","NRTH","seat-44","trader-46","","FUNDHRBR"],"side":"buy","qty":200,"price":221200,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"44:r84"},{"type":"trade","buy_id":"44:r84","sell_id":"37:r71","qty":200,"price":221200,"buy_open_qty":0,"sell_open_qty":300,"taker":"buy"}],"symbol":"XYZ","seat":44,"origin":{"door":"robot"},"bid":220200,"ask":221200,"fees":{"taker":30,"rebate":20,"auction":10}}',4);
INSERT INTO "markets_journalentry" VALUES(85,2,'{"seq":85,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r70"},"events":[{"type":"cancelled","id":"37:r70","qty":400,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220100,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(86,2,'{"seq":86,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r71"},"events":[{"type":"cancelled","id":"37:r71","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220100,"ask":221300}',4);
INSERT INTO "markets_journalentry" VALUES(87,2,'{"seq":87,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r72"},"events":[{"type":"cancelled","id":"37:r72","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220000,"ask":221300}',4);
INSERT INTO "markets_journalentry" VALUES(88,2,'{"seq":88,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r73"},"events":[{"type":"cancelled","id":"37:r73","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220000,"ask":221400}',4);
INSERT INTO "markets_journalentry" VALUES(89,2,'{"seq":89,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r74"},"events":[{"type":"cancelled","id":"37:r74","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219900,"ask":221400}',4);
INSERT INTO "markets_journalentry" VALUES(90,2,'{"seq":90,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r75"},"events":[{"type":"cancelled","id":"37:r75","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219900,"ask":221500}',4);
INSERT INTO "markets_journalentry" VALUES(91,2,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r76"},"events":[{"type":"cancelled","id":"37:r76","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219800,"ask":221500}',4);
INSERT INTO "markets_journalentry" VALUES(92,2,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r77"},"events":[{"type":"cancelled","id":"37:r77","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219800,"ask":221600}',4);
INSERT INTO "markets_journalentry" VALUES(93,2,'{"seq":93,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r78"},"events":[{"type":"cancelled","id":"37:r78","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219700,"ask":221600}',4);
INSERT INTO "markets_journalentry" VALUES(94,2,'{"seq":94,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r79"},"events":[{"type":"cancelled","id":"37:r79","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219700,"ask":221700}',4);
INSERT INTO "markets_journalentry" VALUES(95,2,'{"seq":95,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r80"},"events":[{"type":"cancelled","id":"37:r80","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":217400,"ask":221700}',4);
INSERT INTO "markets_journalentry" VALUES(96,2,'{"seq":96,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r81"},"events":[{"type":"cancelled","id":"37:r81","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":217400,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(97,2,'{"seq":97,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r97","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":220800},"events":[{"type":"accepted","id":"37:r97"},{"type":"rested","id":"37:r97","price":220800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(98,2,'{"seq":98,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r98","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":700,"price":221800},"events":[{"type":"accepted","id":"37:r98"},{"type":"rested","id":"37:r98","price":221800,"open_qty":700,"shown_qty":700}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(99,2,'{"seq":99,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r99","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":220700},"events":[{"type":"accepted","id":"37:r99"},{"type":"rested","id":"37:r99","price":220700,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(100,2,'{"seq":100,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r100","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":300,"price":221900},"events":[{"type":"accepted","id":"37:r100"},{"type":"rested","id":"37:r100","price":221900,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(101,2,'{"seq":101,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r101","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":500,"price":220600},"events":[{"type":"accepted","id":"37:r101"},{"type":"rested","id":"37:r101","price":220600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(102,2,'{"seq":102,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r102","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":200,"price":222000},"events":[{"type":"accepted","id":"37:r102"},{"type":"rested","id":"37:r102","price":222000,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(103,2,'{"seq":103,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r103","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":220500},"events":[{"type":"accepted","id":"37:r103"},{"type":"rested","id":"37:r103","price":220500,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(104,2,'{"seq":104,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r104","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":500,"price":222100},"events":[{"type":"accepted","id":"37:r104"},{"type":"rested","id":"37:r104","price":222100,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(105,2,'{"seq":105,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r105","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":500,"price":220400},"events":[{"type":"accepted","id":"37:r105"},{"type":"rested","id":"37:r105","price":220400,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(106,2,'{"seq":106,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r106","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":600,"price":222200},"events":[{"type":"accepted","id":"37:r106"},{"type":"rested","id":"37:r106","price":222200,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(107,2,'{"seq":107,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r107","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":300,"price":220300},"events":[{"type":"accepted","id":"37:r107"},{"type":"rested","id":"37:r107","price":220300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(108,2,'{"seq":108,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r108","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":600,"price":222300},"events":[{"type":"accepted","id":"37:r108"},{"type":"rested","id":"37:r108","price":222300,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(109,2,'{"seq":109,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"42:r109","owner":["KEEL","KEEL","seat-42","trader-44","",""],"side":"sell","qty":200,"price":222600,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"42:r109"},{"type":"rested","id":"42:r109","price":222600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":42,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(110,2,'{"seq":110,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"45:r110","owner":["STHB","STHB","seat-45","trader-47","","FUNDHRBR"],"side":"sell","qty":100,"price":222600,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"45:r110"},{"type":"rested","id":"45:r110","price":222600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":45,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(111,2,'{"seq":111,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r82"},"events":[{"type":"cancelled","id":"37:r82","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(112,2,'{"seq":112,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r83"},"events":[{"type":"cancelled","id":"37:r83","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(113,2,'{"seq":113,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r98"},"events":[{"type":"cancelled","id":"37:r98","qty":700,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221900}',4);
INSERT INTO "markets_journalentry" VALUES(114,2,'{"seq":114,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r99"},"events":[{"type":"cancelled","id":"37:r99","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221900}',4);
INSERT INTO "markets_journalentry" VALUES(115,2,'{"seq":115,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r100"},"events":[{"type":"cancelled","id":"37:r100","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222000}',4);
INSERT INTO "markets_journalentry" VALUES(116,2,'{"seq":116,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r101"},"events":[{"type":"cancelled","id":"37:r101","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222000}',4);
INSERT INTO "markets_journalentry" VALUES(117,2,'{"seq":117,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r102"},"events":[{"type":"cancelled","id":"37:r102","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222100}',4);
INSERT INTO "markets_journalentry" VALUES(118,2,'{"seq":118,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r103"},"events":[{"type":"cancelled","id":"37:r103","qty":400,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222100}',4);
INSERT INTO "markets_journalentry" VALUES(119,2,'{"seq":119,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r104"},"events":[{"type":"cancelled","id":"37:r104","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222200}',4);
INSERT INTO "markets_journalentry" VALUES(120,2,'{"seq":120,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r105"},"events":[{"type":"cancelled","id":"37:r105","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222200}',4);
INSERT INTO "markets_journalentry" VALUES(121,2,'{"seq":121,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r106"},"events":[{"type":"cancelled","id":"37:r106","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(122,2,'{"seq":122,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r107"},"events":[{"type":"cancelled","id":"37:r107","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(123,2,'{"seq":123,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r123","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":221300},"events":[{"type":"accepted","id":"37:r123"},{"type":"rested","id":"37:r123","price":221300,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(124,2,'{"seq":124,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r124","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":221200},"events":[{"type":"accepted","id":"37:r124"},{"type":"rested","id":"37:r124","price":221200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(125,2,'{"seq":125,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r125","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":222400},"events":[{"type":"accepted","id":"37:r125"},{"type":"rested","id":"37:r125","price":222400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(126,2,'{"seq":126,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r126","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":221100},"events":[{"type":"accepted","id":"37:r126"},{"type":"rested","id":"37:r126","price":221100,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(127,2,'{"seq":127,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r127","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":222500},"events":[{"type":"accepted","id":"37:r127"},{"type":"rested","id":"37:r127","price":222500,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(128,2,'{"seq":128,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r128","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":221000},"events":[{"type":"accepted","id":"37:r128"},{"type":"rested","id":"37:r128","price":221000,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(129,2,'{"seq":129,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r129","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":222600},"events":[{"type":"accepted","id":"37:r129"},{"type":"rested","id":"37:r129","price":222600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(130,2,'{"seq":130,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r130","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":220900},"events":[{"type":"accepted","id":"37:r130"},{"type":"rested","id":"37:r130","price":220900,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(131,2,'{"seq":131,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r131","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":400,"price":222700},"events":[{"type":"accepted","id":"37:r131"},{"type":"rested","id":"37:r131","price":222700,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(132,2,'{"seq":132,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r132","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":222800},"events":[{"type":"accepted","id":"37:r132"},{"type":"rested","id":"37:r132","price":222800,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(133,2,'{"seq":133,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r133","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":218400,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r133"},{"type":"rested","id":"37:r133","price":218400,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(134,2,'{"seq":134,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r134","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":225600,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r134"},{"type":"rested","id":"37:r134","price":225600,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":47,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":47,"role":"robot:0"}}}',5);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":47,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":48,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":48,"role":"robot:1"}}}',5);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":48,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":49,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":49,"role":"robot:2"}}}',5);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":49,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":51,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":51,"role":"desk:1"}}}',5);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":51,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":52,"role":"desk:0"}}}',5);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":52,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',5);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":500000}}}}',5);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r20","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":497200,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r20"},{"type":"rested","id":"47:r20","price":497200,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497200}',5);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r21","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":502800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r21"},{"type":"rested","id":"47:r21","price":502800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":497200,"ask":502800}',5);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":475000,"high":525000}],"symbol":"XYZ","bid":497200,"ask":502800,"automatic":true}',5);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":600}}}',5);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"47:r20"},"events":[{"type":"cancelled","id":"47:r20","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"ask":502800}',5);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"47:r21"},"events":[{"type":"cancelled","id":"47:r21","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"}}',5);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r26","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":700,"price":498400},"events":[{"type":"accepted","id":"47:r26"},{"type":"rested","id":"47:r26","price":498400,"open_qty":700,"shown_qty":700}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400}',5);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r27","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":501600},"events":[{"type":"accepted","id":"47:r27"},{"type":"rested","id":"47:r27","price":501600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r28","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":600,"price":498200},"events":[{"type":"accepted","id":"47:r28"},{"type":"rested","id":"47:r28","price":498200,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r29","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":501800},"events":[{"type":"accepted","id":"47:r29"},{"type":"rested","id":"47:r29","price":501800,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r30","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":498000},"events":[{"type":"accepted","id":"47:r30"},{"type":"rested","id":"47:r30","price":498000,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r31","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":502000},"events":[{"type":"accepted","id":"47:r31"},{"type":"rested","id":"47:r31","price":502000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r32","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":497800},"events":[{"type":"accepted","id":"47:r32"},{"type":"rested","id":"47:r32","price":497800,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r33","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":400,"price":502200},"events":[{"type":"accepted","id":"47:r33"},{"type":"rested","id":"47:r33","price":502200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r34","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":497600},"events":[{"type":"accepted","id":"47:r34"},{"type":"rested","id":"47:r34","price":497600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r35","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":500,"price":502400},"events":[{"type":"accepted","id":"47:r35"},{"type":"rested","id":"47:r35","price":502400,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r36","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":497400},"events":[{"type":"accepted","id":"47:r36"},{"type":"rested","id":"47:r36","price":497400,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r37","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":502600},"events":[{"type":"accepted","id":"47:r37"},{"type":"rested","id":"47:r37","price":502600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r38","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":492200,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r38"},{"type":"rested","id":"47:r38","price":492200,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r39","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":507800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r39"},{"type":"rested","id":"47:r39","price":507800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',5);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":510000}}}}',5);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r26"},"events":[{"type":"cancelled","id":"47:r26","qty":700,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498200,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r27"},"events":[{"type":"cancelled","id":"47:r27","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498200,"ask":501800}',5);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r28"},"events":[{"type":"cancelled","id":"47:r28","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498000,"ask":501800}',5);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r29"},"events":[{"type":"cancelled","id":"47:r29","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498000,"ask":502000}',5);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r30"},"events":[{"type":"cancelled","id":"47:r30","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497800,"ask":502000}',5);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r31"},"events":[{"type":"cancelled","id":"47:r31","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497800,"ask":502200}',5);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r32"},"events":[{"type":"cancelled","id":"47:r32","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497600,"ask":502200}',5);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r33"},"events":[{"type":"cancelled","id":"47:r33","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497600,"ask":502400}',5);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r34"},"events":[{"type":"cancelled","id":"47:r34","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497400,"ask":502400}',5);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r35"},"events":[{"type":"cancelled","id":"47:r35","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497400,"ask":502600}',5);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r36"},"events":[{"type":"cancelled","id":"47:r36","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":492200,"ask":502600}',5);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r37"},"events":[{"type":"cancelled","id":"47:r37","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":492200,"ask":507800}',5);
INSERT INTO "markets_journalentry" VALUES(54,2,'{"seq":54,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r38"},"events":[{"type":"cancelled","id":"47:r38","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"ask":507800}',5);
INSERT INTO "markets_journalentry" VALUES(55,2,'{"seq":55,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r39"},"events":[{"type":"cancelled","id":"47:r39","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"}}',5);
INSERT INTO "markets_journalentry" VALUES(56,2,'{"seq":56,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r56","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":500000},"events":[{"type":"accepted","id":"47:r56"},{"type":"rested","id":"47:r56","price":500000,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000}',5);
INSERT INTO "markets_journalentry" VALUES(57,2,'{"seq":57,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r57","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":400,"price":503300},"events":[{"type":"accepted","id":"47:r57"},{"type":"rested","id":"47:r57","price":503300,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(58,2,'{"seq":58,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r58","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":499800},"events":[{"type":"accepted","id":"47:r58"},{"type":"rested","id":"47:r58","price":499800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(59,2,'{"seq":59,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r59","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":500,"price":503500},"events":[{"type":"accepted","id":"47:r59"},{"type":"rested","id":"47:r59","price":503500,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(60,2,'{"seq":60,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r60","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":499600},"events":[{"type":"accepted","id":"47:r60"},{"type":"rested","id":"47:r60","price":499600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(61,2,'{"seq":61,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r61","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":503700},"events":[{"type":"accepted","id":"47:r61"},{"type":"rested","id":"47:r61","price":503700,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(62,2,'{"seq":62,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r62","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":300,"price":499400},"events":[{"type":"accepted","id":"47:r62"},{"type":"rested","id":"47:r62","price":499400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(63,2,'{"seq":63,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r63","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":200,"price":503900},"events":[{"type":"accepted","id":"47:r63"},{"type":"rested","id":"47:r63","price":503900,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(64,2,'{"seq":64,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r64","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":499200},"events":[{"type":"accepted","id":"47:r64"},{"type":"rested","id":"47:r64","price":499200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(65,2,'{"seq":65,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r65","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":504100},"events":[{"type":"accepted","id":"47:r65"},{"type":"rested","id":"47:r65","price":504100,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(66,2,'{"seq":66,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r66","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":600,"price":499000},"events":[{"type":"accepted","id":"47:r66"},{"type":"rested","id":"47:r66","price":499000,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(67,2,'{"seq":67,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r67","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":504300},"events":[{"type":"accepted","id":"47:r67"},{"type":"rested","id":"47:r67","price":504300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(68,2,'{"seq":68,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r68","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":493900,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r68"},{"type":"rested","id":"47:r68","price":493900,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(69,2,'{"seq":69,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r69","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":509800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r69"},{"type":"rested","id":"47:r69","price":509800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(70,2,'{"seq":70,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"48:f1","owner":["ROB0","ROB0","seat-48","trader-50","",""],"side":"buy","qty":100,"price":500000},"events":[{"type":"accepted","id":"48:f1"},{"type":"rested","id":"48:f1","price":500000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":48,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(71,2,'{"seq":71,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r56"},"events":[{"type":"cancelled","id":"47:r56","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(72,2,'{"seq":72,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r57"},"events":[{"type":"cancelled","id":"47:r57","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503500}',5);
INSERT INTO "markets_journalentry" VALUES(73,2,'{"seq":73,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r58"},"events":[{"type":"cancelled","id":"47:r58","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503500}',5);
INSERT INTO "markets_journalentry" VALUES(74,2,'{"seq":74,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r59"},"events":[{"type":"cancelled","id":"47:r59","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503700}',5);
INSERT INTO "markets_journalentry" VALUES(75,2,'{"seq":75,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r60"},"events":[{"type":"cancelled","id":"47:r60","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503700}',5);
INSERT INTO "markets_journalentry" VALUES(76,2,'{"seq":76,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r61"},"events":[{"type":"cancelled","id":"47:r61","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503900}',5);
INSERT INTO "markets_journalentry" VALUES(77,2,'{"seq":77,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r62"},"events":[{"type":"cancelled","id":"47:r62","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503900}',5);
INSERT INTO "markets_journalentry" VALUES(78,2,'{"seq":78,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r63"},"events":[{"type":"cancelled","id":"47:r63","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504100}',5);
INSERT INTO "markets_journalentry" VALUES(79,2,'{"seq":79,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r64"},"events":[{"type":"cancelled","id":"47:r64","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504100}',5);
INSERT INTO "markets_journalentry" VALUES(80,2,'{"seq":80,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r65"},"events":[{"type":"cancelled","id":"47:r65","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504300}',5);
INSERT INTO "markets_journalentry" VALUES(81,2,'{"seq":81,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r66"},"events":[{"type":"cancelled","id":"47:r66","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504300}',5);
INSERT INTO "markets_journalentry" VALUES(82,2,'{"seq":82,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r67"},"events":[{"type":"cancelled","id":"47:r67","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":509800}',5);
INSERT INTO "markets_journalentry" VALUES(83,2,'{"seq":83,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r68"},"events":[{"type":"cancelled","id":"47:r68","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":509800}',5);
INSERT INTO "markets_journalentry" VALUES(84,2,'{"seq":84,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r69"},"events":[{"type":"cancelled","id":"47:r69","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000}',5);
INSERT INTO "markets_journalentry" VALUES(85,2,'{"seq":85,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r85","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":501400},"events":[{"type":"accepted","id":"47:r85"},{"type":"rested","id":"47:r85","price":501400,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400}',5);
INSERT INTO "markets_journalentry" VALUES(86,2,'{"seq":86,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r86","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":504700},"events":[{"type":"accepted","id":"47:r86"},{"type":"rested","id":"47:r86","price":504700,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(87,2,'{"seq":87,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r87","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":501200},"events":[{"type":"accepted","id":"47:r87"},{"type":"rested","id":"47:r87","price":501200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(88,2,'{"seq":88,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r88","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":504900},"events":[{"type":"accepted","id":"47:r88"},{"type":"rested","id":"47:r88","price":504900,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(89,2,'{"seq":89,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r89","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":300,"price":501000},"events":[{"type":"accepted","id":"47:r89"},{"type":"rested","id":"47:r89","price":501000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(90,2,'{"seq":90,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r90","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":200,"price":505100},"events":[{"type":"accepted","id":"47:r90"},{"type":"rested","id":"47:r90","price":505100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(91,2,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r91","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":500800},"events":[{"type":"accepted","id":"47:r91"},{"type":"rested","id":"47:r91","price":500800,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(92,2,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r92","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":505300},"events":[{"type":"accepted","id":"47:r92"},{"type":"rested","id":"47:r92","price":505300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(93,2,'{"seq":93,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r93","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":500600},"events":[{"type":"accepted","id":"47:r93"},{"type":"rested","id":"47:r93","price":500600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(94,2,'{"seq":94,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r94","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":505500},"events":[{"type":"accepted","id":"47:r94"},{"type":"rested","id":"47:r94","price":505500,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(95,2,'{"seq":95,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r95","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":300,"price":500400},"events":[{"type":"accepted","id":"47:r95"},{"type":"rested","id":"47:r95","price":500400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(96,2,'{"seq":96,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r96","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":200,"price":505700},"events":[{"type":"accepted","id":"47:r96"},{"type":"rested","id":"47:r96","price":505700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(97,2,'{"seq":97,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r97","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":495900,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r97"},{"type":"rested","id":"47:r97","price":495900,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(98,2,'{"seq":98,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r98","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":511800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r98"},{"type":"rested","id":"47:r98","price":511800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(99,2,'{"seq":99,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"49:f2","owner":["ROB1","ROB1","seat-49","trader-51","",""],"side":"sell","qty":100,"price":500500},"events":[{"type":"accepted","id":"49:f2"},{"type":"trade","buy_id":"47:r85","sell_id":"49:f2","qty":100,"price":501400,"buy_open_qty":300,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":49,"origin":{"door":"robot"},"bid":501400,"ask":504700,"fees":{"taker":30,"rebate":20,"auction":10}}',5);
INSERT INTO "markets_journalentry" VALUES(100,2,'{"seq":100,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r85"},"events":[{"type":"cancelled","id":"47:r85","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501200,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(101,2,'{"seq":101,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r86"},"events":[{"type":"cancelled","id":"47:r86","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501200,"ask":504900}',5);
INSERT INTO "markets_journalentry" VALUES(102,2,'{"seq":102,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r87"},"events":[{"type":"cancelled","id":"47:r87","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501000,"ask":504900}',5);
INSERT INTO "markets_journalentry" VALUES(103,2,'{"seq":103,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r88"},"events":[{"type":"cancelled","id":"47:r88","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501000,"ask":505100}',5);
INSERT INTO "markets_journalentry" VALUES(104,2,'{"seq":104,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r89"},"events":[{"type":"cancelled","id":"47:r89","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500800,"ask":505100}',5);
INSERT INTO "markets_journalentry" VALUES(105,2,'{"seq":105,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r90"},"events":[{"type":"cancelled","id":"47:r90","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500800,"ask":505300}',5);
INSERT INTO "markets_journalentry" VALUES(106,2,'{"seq":106,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r91"},"events":[{"type":"cancelled","id":"47:r91","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500600,"ask":505300}',5);
INSERT INTO "markets_journalentry" VALUES(107,2,'{"seq":107,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r92"},"events":[{"type":"cancelled","id":"47:r92","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500600,"ask":505500}',5);
INSERT INTO "markets_journalentry" VALUES(108,2,'{"seq":108,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r93"},"events":[{"type":"cancelled","id":"47:r93","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500400,"ask":505500}',5);
INSERT INTO "markets_journalentry" VALUES(109,2,'{"seq":109,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r94"},"events":[{"type":"cancelled","id":"47:r94","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500400,"ask":505700}',5);
INSERT INTO "markets_journalentry" VALUES(110,2,'{"seq":110,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r95"},"events":[{"type":"cancelled","id":"47:r95","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":505700}',5);
INSERT INTO "markets_journalentry" VALUES(111,2,'{"seq":111,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r96"},"events":[{"type":"cancelled","id":"47:r96","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":511800}',5);
INSERT INTO "markets_journalentry" VALUES(112,2,'{"seq":112,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r112","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":502700},"events":[{"type":"accepted","id":"47:r112"},{"type":"rested","id":"47:r112","price":502700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":511800}',5);
INSERT INTO "markets_journalentry" VALUES(113,2,'{"seq":113,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r113","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":300,"price":505900},"events":[{"type":"accepted","id":"47:r113"},{"type":"rested","id":"47:r113","price":505900,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(114,2,'{"seq":114,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r114","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":600,"price":502500},"events":[{"type":"accepted","id":"47:r114"},{"type":"rested","id":"47:r114","price":502500,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(115,2,'{"seq":115,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r115","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":500,"price":506100},"events":[{"type":"accepted","id":"47:r115"},{"type":"rested","id":"47:r115","price":506100,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(116,2,'{"seq":116,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r116","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":502200},"events":[{"type":"accepted","id":"47:r116"},{"type":"rested","id":"47:r116","price":502200,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(117,2,'{"seq":117,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r117","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":500,"price":506300},"events":[{"type":"accepted","id":"47:r117"},{"type":"rested","id":"47:r117","price":506300,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(118,2,'{"seq":118,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r118","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":502000},"events":[{"type":"accepted","id":"47:r118"},{"type":"rested","id":"47:r118","price":502000,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(119,2,'{"seq":119,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r119","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":500,"price":506500},"events":[{"type":"accepted","id":"47:r119"},{"type":"rested","id":"47:r119","price":506500,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(120,2,'{"seq":120,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r120","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":501800},"events":[{"type":"accepted","id":"47:r120"},{"type":"rested","id":"47:r120","price":501800,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(121,2,'{"seq":121,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r121","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":400,"price":506700},"events":[{"type":"accepted","id":"47:r121"},{"type":"rested","id":"47:r121","price":506700,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(122,2,'{"seq":122,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r122","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":501600},"events":[{"type":"accepted","id":"47:r122"},{"type":"rested","id":"47:r122","price":501600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(123,2,'{"seq":123,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r123","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":200,"price":506900},"events":[{"type":"accepted","id":"47:r123"},{"type":"rested","id":"47:r123","price":506900,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":53,"symbol":null,"session":null,"forced":true}}}',6);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":53,"role":"robot:0"}}}',6);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":53,"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000}}',6);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":54,"role":"desk:0"}}}',6);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":54,"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000}}',6);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',6);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',6);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":2}}}',6);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":1798123101503,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":220000}}}}',6);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r10","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":300,"price":219800},"events":[{"type":"accepted","id":"53:r10"},{"type":"rested","id":"53:r10","price":219800,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800}',6);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r11","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":200,"price":220200},"events":[{"type":"accepted","id":"53:r11"},{"type":"rested","id":"53:r11","price":220200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r12","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219700},"events":[{"type":"accepted","id":"53:r12"},{"type":"rested","id":"53:r12","price":219700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r13","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":300,"price":220300},"events":[{"type":"accepted","id":"53:r13"},{"type":"rested","id":"53:r13","price":220300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r14","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":100,"price":219600},"events":[{"type":"accepted","id":"53:r14"},{"type":"rested","id":"53:r14","price":219600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r15","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":100,"price":220400},"events":[{"type":"accepted","id":"53:r15"},{"type":"rested","id":"53:r15","price":220400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r16","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":100,"price":219500},"events":[{"type":"accepted","id":"53:r16"},{"type":"rested","id":"53:r16","price":219500,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r17","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":200,"price":220500},"events":[{"type":"accepted","id":"53:r17"},{"type":"rested","id":"53:r17","price":220500,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r18","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":300,"price":219400},"events":[{"type":"accepted","id":"53:r18"},{"type":"rested","id":"53:r18","price":219400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r19","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":300,"price":220600},"events":[{"type":"accepted","id":"53:r19"},{"type":"rested","id":"53:r19","price":220600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r20","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":300,"price":219300},"events":[{"type":"accepted","id":"53:r20"},{"type":"rested","id":"53:r20","price":219300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r21","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":200,"price":220700},"events":[{"type":"accepted","id":"53:r21"},{"type":"rested","id":"53:r21","price":220700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r22","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":98292,"price":216700,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r22"},{"type":"rested","id":"53:r22","price":216700,"open_qty":98292,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r23","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":95564,"price":223300,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r23"},{"type":"rested","id":"53:r23","price":223300,"open_qty":95564,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"order","id":"53:r24","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":97240,"price":219200,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r24"},{"type":"rested","id":"53:r24","price":219200,"open_qty":97240,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"order","id":"53:r25","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":96578,"price":220800,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r25"},{"type":"rested","id":"53:r25","price":220800,"open_qty":96578,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"XYZ","bid":219800,"ask":220200,"automatic":true}',6);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":20}}}',6);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"cancel","id":"53:r24"},"events":[{"type":"cancelled","id":"53:r24","qty":97240,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"cancel","id":"53:r25"},"events":[{"type":"cancelled","id":"53:r25","qty":96578,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":5,"day":1,"time":34203,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219915}}}}',6);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":5,"day":1,"time":34203,"command":{"type":"cancel","id":"53:r10"},"events":[{"type":"cancelled","id":"53:r10","qty":300,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":5,"day":1,"time":34203,"command":{"type":"cancel","id":"53:r21"},"events":[{"type":"cancelled","id":"53:r21","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":5,"day":1,"time":34203,"command":{"type":"order","id":"53:r33","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":100,"price":220100},"events":[{"type":"accepted","id":"53:r33"},{"type":"rested","id":"53:r33","price":220100,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":5,"day":1,"time":34203,"command":{"type":"order","id":"53:r34","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":300,"price":219200},"events":[{"type":"accepted","id":"53:r34"},{"type":"rested","id":"53:r34","price":219200,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"54:rest","owner":["SOLO","SOLO","seat-54","trader-56","",""],"side":"buy","qty":1,"price":150000},"events":[{"type":"accepted","id":"54:rest"},{"type":"rested","id":"54:rest","price":150000,"open_qty":1,"shown_qty":1}],"symbol":"XYZ","seat":54,"origin":{},"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"54:buy","owner":["SOLO","SOLO","seat-54","trader-56","",""],"side":"buy","qty":100,"price":null},"events":[{"type":"accepted","id":"54:buy"},{"type":"trade","buy_id":"54:buy","sell_id":"53:r33","qty":100,"price":220100,"buy_open_qty":0,"sell_open_qty":0,"taker":"buy"}],"symbol":"XYZ","seat":54,"origin":{},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"53:r37","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":100,"price":220100},"events":[{"type":"accepted","id":"53:r37"},{"type":"rested","id":"53:r37","price":220100,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"54:sell","owner":["SOLO","SOLO","seat-54","trader-56","",""],"side":"sell","qty":100,"price":null},"events":[{"type":"accepted","id":"54:sell"},{"type":"trade","buy_id":"53:r12","sell_id":"54:sell","qty":100,"price":219700,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":54,"origin":{},"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219795}}}}',6);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"cancel","id":"53:r12"},"events":[{"type":"cancelled","id":"53:r12","qty":100,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219600,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"cancel","id":"53:r19"},"events":[{"type":"cancelled","id":"53:r19","qty":300,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219600,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"order","id":"53:r42","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":200,"price":220000},"events":[{"type":"accepted","id":"53:r42"},{"type":"rested","id":"53:r42","price":220000,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219600,"ask":220000}',6);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"order","id":"53:r43","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219100},"events":[{"type":"accepted","id":"53:r43"},{"type":"rested","id":"53:r43","price":219100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219600,"ask":220000}',6);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219643}}}}',6);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"cancel","id":"53:r14"},"events":[{"type":"cancelled","id":"53:r14","qty":100,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219500,"ask":220000}',6);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"cancel","id":"53:r15"},"events":[{"type":"cancelled","id":"53:r15","qty":100,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219500,"ask":220000}',6);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"cancel","id":"53:r16"},"events":[{"type":"cancelled","id":"53:r16","qty":100,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219400,"ask":220000}',6);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"cancel","id":"53:r17"},"events":[{"type":"cancelled","id":"53:r17","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219400,"ask":220000}',6);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"order","id":"53:r49","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":300,"price":219800},"events":[{"type":"accepted","id":"53:r49"},{"type":"rested","id":"53:r49","price":219800,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219400,"ask":219800}',6);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"order","id":"53:r50","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":300,"price":219900},"events":[{"type":"accepted","id":"53:r50"},{"type":"rested","id":"53:r50","price":219900,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219400,"ask":219800}',6);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"order","id":"53:r51","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":100,"price":219000},"events":[{"type":"accepted","id":"53:r51"},{"type":"rested","id":"53:r51","price":219000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219400,"ask":219800}',6);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"order","id":"53:r52","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":218900},"events":[{"type":"accepted","id":"53:r52"},{"type":"rested","id":"53:r52","price":218900,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219400,"ask":219800}',6);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":20,"day":1,"time":34218,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219604}}}}',6);
INSERT INTO "markets_journalentry" VALUES(54,2,'{"seq":54,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"order","id":"53:r54","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":97406,"price":218800,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r54"},{"type":"rested","id":"53:r54","price":218800,"open_qty":97406,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219400,"ask":219800}',6);
INSERT INTO "markets_journalentry" VALUES(55,2,'{"seq":55,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"order","id":"53:r55","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":96744,"price":220400,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r55"},{"type":"rested","id":"53:r55","price":220400,"open_qty":96744,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219400,"ask":219800}',6);
INSERT INTO "markets_journalentry" VALUES(56,2,'{"seq":56,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"close"},"events":[{"type":"cancelled","id":"53:r11","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r13","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r18","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r20","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r22","qty":98292,"reason":"expired"},{"type":"cancelled","id":"53:r23","qty":95564,"reason":"expired"},{"type":"cancelled","id":"53:r34","qty":300,"reason":"expired"},{"type":"cancelled","id":"54:rest","qty":1,"reason":"expired"},{"type":"cancelled","id":"53:r37","qty":100,"reason":"expired"},{"type":"cancelled","id":"53:r42","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r43","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r49","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r50","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r51","qty":100,"reason":"expired"},{"type":"cancelled","id":"53:r52","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r54","qty":97406,"reason":"expired"},{"type":"cancelled","id":"53:r55","qty":96744,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ","automatic":true}',6);
INSERT INTO "markets_journalentry" VALUES(57,2,'{"seq":57,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"finished","seconds":60}}}',6);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":55,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":55,"role":"robot:0"}}}',7);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":55,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":56,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":56,"role":"robot:1"}}}',7);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":56,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":57,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":57,"role":"robot:2"}}}',7);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":57,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":59,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":59,"role":"desk:1"}}}',7);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":59,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":60,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":60,"role":"desk:2"}}}',7);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":60,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":61,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":61,"role":"desk:3"}}}',7);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":61,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":62,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":62,"role":"desk:4"}}}',7);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":62,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":63,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":63,"role":"desk:5"}}}',7);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":63,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":64,"role":"desk:0"}}}',7);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":64,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":30}}}',7);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":1798123101720,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":500000}}}}',7);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"59:r31","owner":["INS0","INS0","seat-59","trader-61","",""],"side":"buy","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"59:r31"}],"symbol":"XYZ","seat":59,"origin":{"door":"robot"}}',7);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r32","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":499000},"events":[{"type":"accepted","id":"55:r32"},{"type":"rested","id":"55:r32","price":499000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000}',7);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r33","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501000},"events":[{"type":"accepted","id":"55:r33"},{"type":"rested","id":"55:r33","price":501000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r34","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498800},"events":[{"type":"accepted","id":"55:r34"},{"type":"rested","id":"55:r34","price":498800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r35","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501200},"events":[{"type":"accepted","id":"55:r35"},{"type":"rested","id":"55:r35","price":501200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r36","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498600},"events":[{"type":"accepted","id":"55:r36"},{"type":"rested","id":"55:r36","price":498600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r37","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501400},"events":[{"type":"accepted","id":"55:r37"},{"type":"rested","id":"55:r37","price":501400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r38","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498400},"events":[{"type":"accepted","id":"55:r38"},{"type":"rested","id":"55:r38","price":498400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r39","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501600},"events":[{"type":"accepted","id":"55:r39"},{"type":"rested","id":"55:r39","price":501600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(40,2,'{"seq":40,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r40","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498200},"events":[{"type":"accepted","id":"55:r40"},{"type":"rested","id":"55:r40","price":498200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(41,2,'{"seq":41,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r41","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501800},"events":[{"type":"accepted","id":"55:r41"},{"type":"rested","id":"55:r41","price":501800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(42,2,'{"seq":42,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r42","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498000},"events":[{"type":"accepted","id":"55:r42"},{"type":"rested","id":"55:r42","price":498000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(43,2,'{"seq":43,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r43","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":502000},"events":[{"type":"accepted","id":"55:r43"},{"type":"rested","id":"55:r43","price":502000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(44,2,'{"seq":44,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r44","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":492800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r44"},{"type":"rested","id":"55:r44","price":492800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(45,2,'{"seq":45,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r45","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":507200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r45"},{"type":"rested","id":"55:r45","price":507200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(46,2,'{"seq":46,"at_ms":0,"beat":4,"day":1,"time":34200,"command":{"type":"order","id":"63:r46","owner":["INS4","INS4","seat-63","trader-65","",""],"side":"short","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"63:r46"}],"symbol":"XYZ","seat":63,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(47,2,'{"seq":47,"at_ms":0,"beat":12,"day":1,"time":34200,"command":{"type":"order","id":"60:r47","owner":["INS1","INS1","seat-60","trader-62","",""],"side":"buy","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"60:r47"}],"symbol":"XYZ","seat":60,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(48,2,'{"seq":48,"at_ms":0,"beat":14,"day":1,"time":34200,"command":{"type":"order","id":"62:r48","owner":["INS3","INS3","seat-62","trader-64","",""],"side":"buy","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"62:r48"}],"symbol":"XYZ","seat":62,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(49,2,'{"seq":49,"at_ms":0,"beat":14,"day":1,"time":34200,"command":{"type":"order","id":"61:r49","owner":["INS2","INS2","seat-61","trader-63","",""],"side":"short","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"61:r49"}],"symbol":"XYZ","seat":61,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(50,2,'{"seq":50,"at_ms":0,"beat":17,"day":1,"time":34200,"command":{"type":"order","id":"56:r50","owner":["ROB0","ROB0","seat-56","trader-58","",""],"side":"short","qty":200,"price":499200},"events":[{"type":"accepted","id":"56:r50"},{"type":"rested","id":"56:r50","price":499200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":499200}',7);
INSERT INTO "markets_journalentry" VALUES(51,2,'{"seq":51,"at_ms":0,"beat":23,"day":1,"time":34200,"command":{"type":"cancel","id":"56:r50"},"events":[{"type":"cancelled","id":"56:r50","qty":200,"reason":"user"}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(52,2,'{"seq":52,"at_ms":0,"beat":23,"day":1,"time":34200,"command":{"type":"order","id":"56:r52","owner":["ROB0","ROB0","seat-56","trader-58","",""],"side":"buy","qty":100,"price":501200},"events":[{"type":"accepted","id":"56:r52"},{"type":"rested","id":"56:r52","price":501200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"bid":501200,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(53,2,'{"seq":53,"at_ms":0,"beat":29,"day":1,"time":34200,"command":{"type":"order","id":"56:r53","owner":["ROB0","ROB0","seat-56","trader-58","",""],"side":"buy","qty":100,"price":500200},"events":[{"type":"accepted","id":"56:r53"},{"type":"rested","id":"56:r53","price":500200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"bid":501200,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(54,2,'{"seq":54,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r54","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":497800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r54"},{"type":"rested","id":"55:r54","price":497800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501200,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(55,2,'{"seq":55,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r55","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":502200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r55"},{"type":"rested","id":"55:r55","price":502200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":501200,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(56,2,'{"seq":56,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"auction","kind":"open","price":500000,"qty":200,"reference":500000,"collared":false,"bids":[[501200,100],[500200,100],[500000,300],[499000,100],[498800,100],[498600,100],[498400,100],[498200,100],[498000,100],[497800,3200],[492800,3200]],"asks":[[500000,200],[501000,100],[501200,100],[501400,100],[501600,100],[501800,100],[502000,100],[502200,3200],[507200,3200]]},{"type":"trade","buy_id":"56:r52","sell_id":"63:r46","qty":100,"price":500000,"buy_open_qty":0,"sell_open_qty":0},{"type":"trade","buy_id":"56:r53","sell_id":"61:r49","qty":100,"price":500000,"buy_open_qty":0,"sell_open_qty":0},{"type":"cancelled","id":"59:r31","qty":100,"reason":"unfilled"},{"type":"cancelled","id":"60:r47","qty":100,"reason":"unfilled"},{"type":"cancelled","id":"62:r48","qty":100,"reason":"unfilled"},{"type":"phase","phase":"continuous"},{"type":"bands","low":450000,"high":550000}],"symbol":"XYZ","bid":499000,"ask":501000,"automatic":true,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(57,2,'{"seq":57,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":4}}}',7);
INSERT INTO "markets_journalentry" VALUES(58,2,'{"seq":58,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r54"},"events":[{"type":"cancelled","id":"55:r54","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(59,2,'{"seq":59,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r55"},"events":[{"type":"cancelled","id":"55:r55","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(60,2,'{"seq":60,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"60:r60","owner":["INS1","INS1","seat-60","trader-62","",""],"side":"buy","qty":200,"price":501000,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"60:r60"},{"type":"trade","buy_id":"60:r60","sell_id":"55:r33","qty":100,"price":501000,"buy_open_qty":100,"sell_open_qty":0,"taker":"buy"},{"type":"cancelled","id":"60:r60","qty":100,"reason":"ioc"}],"symbol":"XYZ","seat":60,"origin":{"door":"robot"},"bid":499000,"ask":501200,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(61,2,'{"seq":61,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"62:r61","owner":["INS3","INS3","seat-62","trader-64","",""],"side":"buy","qty":100,"price":501200,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"62:r61"},{"type":"trade","buy_id":"62:r61","sell_id":"55:r35","qty":100,"price":501200,"buy_open_qty":0,"sell_open_qty":0,"taker":"buy"}],"symbol":"XYZ","seat":62,"origin":{"door":"robot"},"bid":499000,"ask":501400,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(62,2,'{"seq":62,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r32"},"events":[{"type":"cancelled","id":"55:r32","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498800,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(63,2,'{"seq":63,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r34"},"events":[{"type":"cancelled","id":"55:r34","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498600,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(64,2,'{"seq":64,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r36"},"events":[{"type":"cancelled","id":"55:r36","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498400,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(65,2,'{"seq":65,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r37"},"events":[{"type":"cancelled","id":"55:r37","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498400,"ask":501600}',7);
INSERT INTO "markets_journalentry" VALUES(66,2,'{"seq":66,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r38"},"events":[{"type":"cancelled","id":"55:r38","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498200,"ask":501600}',7);
INSERT INTO "markets_journalentry" VALUES(67,2,'{"seq":67,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r39"},"events":[{"type":"cancelled","id":"55:r39","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498200,"ask":501800}',7);
INSERT INTO "markets_journalentry" VALUES(68,2,'{"seq":68,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r40"},"events":[{"type":"cancelled","id":"55:r40","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498000,"ask":501800}',7);
INSERT INTO "markets_journalentry" VALUES(69,2,'{"seq":69,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r41"},"events":[{"type":"cancelled","id":"55:r41","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498000,"ask":502000}',7);
INSERT INTO "markets_journalentry" VALUES(70,2,'{"seq":70,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r42"},"events":[{"type":"cancelled","id":"55:r42","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":492800,"ask":502000}',7);
INSERT INTO "markets_journalentry" VALUES(71,2,'{"seq":71,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r43"},"events":[{"type":"cancelled","id":"55:r43","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":492800,"ask":507200}',7);
INSERT INTO "markets_journalentry" VALUES(72,2,'{"seq":72,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r44"},"events":[{"type":"cancelled","id":"55:r44","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"ask":507200}',7);
INSERT INTO "markets_journalentry" VALUES(73,2,'{"seq":73,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r45"},"events":[{"type":"cancelled","id":"55:r45","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"}}',7);
INSERT INTO "markets_journalentry" VALUES(74,2,'{"seq":74,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r74","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":502200},"events":[{"type":"accepted","id":"55:r74"},{"type":"rested","id":"55:r74","price":502200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200}',7);
INSERT INTO "markets_journalentry" VALUES(75,2,'{"seq":75,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r75","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":504200},"events":[{"type":"accepted","id":"55:r75"},{"type":"rested","id":"55:r75","price":504200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(76,2,'{"seq":76,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r76","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":502000},"events":[{"type":"accepted","id":"55:r76"},{"type":"rested","id":"55:r76","price":502000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(77,2,'{"seq":77,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r77","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":504400},"events":[{"type":"accepted","id":"55:r77"},{"type":"rested","id":"55:r77","price":504400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(78,2,'{"seq":78,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r78","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":501800},"events":[{"type":"accepted","id":"55:r78"},{"type":"rested","id":"55:r78","price":501800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(79,2,'{"seq":79,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r79","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":504600},"events":[{"type":"accepted","id":"55:r79"},{"type":"rested","id":"55:r79","price":504600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(80,2,'{"seq":80,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r80","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":501600},"events":[{"type":"accepted","id":"55:r80"},{"type":"rested","id":"55:r80","price":501600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(81,2,'{"seq":81,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r81","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":200,"price":504800},"events":[{"type":"accepted","id":"55:r81"},{"type":"rested","id":"55:r81","price":504800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(82,2,'{"seq":82,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r82","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":501400},"events":[{"type":"accepted","id":"55:r82"},{"type":"rested","id":"55:r82","price":501400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(83,2,'{"seq":83,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r83","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":505000},"events":[{"type":"accepted","id":"55:r83"},{"type":"rested","id":"55:r83","price":505000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(84,2,'{"seq":84,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r84","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":501200},"events":[{"type":"accepted","id":"55:r84"},{"type":"rested","id":"55:r84","price":501200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(85,2,'{"seq":85,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r85","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":200,"price":505200},"events":[{"type":"accepted","id":"55:r85"},{"type":"rested","id":"55:r85","price":505200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(86,2,'{"seq":86,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r86","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":496800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r86"},{"type":"rested","id":"55:r86","price":496800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(87,2,'{"seq":87,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r87","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":511200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r87"},{"type":"rested","id":"55:r87","price":511200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":502200,"ask":504200}',7);
INSERT INTO "markets_journalentry" VALUES(88,2,'{"seq":88,"at_ms":0,"beat":32,"day":1,"time":34202,"command":{"type":"order","id":"61:r88","owner":["INS2","INS2","seat-61","trader-63","",""],"side":"buy","qty":200,"price":504200,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"61:r88"},{"type":"trade","buy_id":"61:r88","sell_id":"55:r75","qty":100,"price":504200,"buy_open_qty":100,"sell_open_qty":0,"taker":"buy"},{"type":"cancelled","id":"61:r88","qty":100,"reason":"ioc"}],"symbol":"XYZ","seat":61,"origin":{"door":"robot"},"bid":502200,"ask":504400,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(89,2,'{"seq":89,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r74"},"events":[{"type":"cancelled","id":"55:r74","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":502000,"ask":504400}',7);
INSERT INTO "markets_journalentry" VALUES(90,2,'{"seq":90,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r76"},"events":[{"type":"cancelled","id":"55:r76","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501800,"ask":504400}',7);
INSERT INTO "markets_journalentry" VALUES(91,2,'{"seq":91,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r77"},"events":[{"type":"cancelled","id":"55:r77","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501800,"ask":504600}',7);
INSERT INTO "markets_journalentry" VALUES(92,2,'{"seq":92,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r78"},"events":[{"type":"cancelled","id":"55:r78","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501600,"ask":504600}',7);
INSERT INTO "markets_journalentry" VALUES(93,2,'{"seq":93,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r79"},"events":[{"type":"cancelled","id":"55:r79","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501600,"ask":504800}',7);
INSERT INTO "markets_journalentry" VALUES(94,2,'{"seq":94,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r80"},"events":[{"type":"cancelled","id":"55:r80","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501400,"ask":504800}',7);
INSERT INTO "markets_journalentry" VALUES(95,2,'{"seq":95,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r81"},"events":[{"type":"cancelled","id":"55:r81","qty":200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501400,"ask":505000}',7);
INSERT INTO "markets_journalentry" VALUES(96,2,'{"seq":96,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r82"},"events":[{"type":"cancelled","id":"55:r82","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501200,"ask":505000}',7);
INSERT INTO "markets_journalentry" VALUES(97,2,'{"seq":97,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r83"},"events":[{"type":"cancelled","id":"55:r83","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":501200,"ask":505200}',7);
INSERT INTO "markets_journalentry" VALUES(98,2,'{"seq":98,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r84"},"events":[{"type":"cancelled","id":"55:r84","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496800,"ask":505200}',7);
INSERT INTO "markets_journalentry" VALUES(99,2,'{"seq":99,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"cancel","id":"55:r85"},"events":[{"type":"cancelled","id":"55:r85","qty":200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496800,"ask":511200}',7);
INSERT INTO "markets_journalentry" VALUES(100,2,'{"seq":100,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r100","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":200,"price":503600},"events":[{"type":"accepted","id":"55:r100"},{"type":"rested","id":"55:r100","price":503600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":511200}',7);
INSERT INTO "markets_journalentry" VALUES(101,2,'{"seq":101,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r101","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":505600},"events":[{"type":"accepted","id":"55:r101"},{"type":"rested","id":"55:r101","price":505600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(102,2,'{"seq":102,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r102","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":503400},"events":[{"type":"accepted","id":"55:r102"},{"type":"rested","id":"55:r102","price":503400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(103,2,'{"seq":103,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r103","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":505800},"events":[{"type":"accepted","id":"55:r103"},{"type":"rested","id":"55:r103","price":505800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(104,2,'{"seq":104,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r104","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":503200},"events":[{"type":"accepted","id":"55:r104"},{"type":"rested","id":"55:r104","price":503200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(105,2,'{"seq":105,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r105","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":506000},"events":[{"type":"accepted","id":"55:r105"},{"type":"rested","id":"55:r105","price":506000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(106,2,'{"seq":106,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r106","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":503000},"events":[{"type":"accepted","id":"55:r106"},{"type":"rested","id":"55:r106","price":503000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(107,2,'{"seq":107,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r107","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":506200},"events":[{"type":"accepted","id":"55:r107"},{"type":"rested","id":"55:r107","price":506200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(108,2,'{"seq":108,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r108","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":502800},"events":[{"type":"accepted","id":"55:r108"},{"type":"rested","id":"55:r108","price":502800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(109,2,'{"seq":109,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r109","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":506400},"events":[{"type":"accepted","id":"55:r109"},{"type":"rested","id":"55:r109","price":506400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(110,2,'{"seq":110,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r110","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":502600},"events":[{"type":"accepted","id":"55:r110"},{"type":"rested","id":"55:r110","price":502600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(111,2,'{"seq":111,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"55:r111","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":506600},"events":[{"type":"accepted","id":"55:r111"},{"type":"rested","id":"55:r111","price":506600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(112,2,'{"seq":112,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"order","id":"55:r112","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":502400,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r112"},{"type":"rested","id":"55:r112","price":502400,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(113,2,'{"seq":113,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"order","id":"55:r113","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":506800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r113"},{"type":"rested","id":"55:r113","price":506800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":503600,"ask":505600}',7);
INSERT INTO "markets_journalentry" VALUES(114,2,'{"seq":114,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"close"},"events":[{"type":"cancelled","id":"55:r86","qty":3200,"reason":"expired"},{"type":"cancelled","id":"55:r87","qty":3200,"reason":"expired"},{"type":"cancelled","id":"55:r100","qty":200,"reason":"expired"},{"type":"cancelled","id":"55:r101","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r102","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r103","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r104","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r105","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r106","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r107","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r108","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r109","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r110","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r111","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r112","qty":3200,"reason":"expired"},{"type":"cancelled","id":"55:r113","qty":3200,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ","automatic":true}',7);
INSERT INTO "markets_journalentry" VALUES(115,2,'{"seq":115,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"revealed","data":{"symbol":"XYZ","low":450000,"high":550000,"payoff":550000,"clues":{"59":true,"60":true,"61":true,"62":true,"63":true,"64":true}}}}',7);
INSERT INTO "markets_journalentry" VALUES(116,2,'{"seq":116,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":550000}}}}',7);
INSERT INTO "markets_journalentry" VALUES(117,2,'{"seq":117,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"news","data":{"text":"A share of XYZ turns out to be worth $55.00.","symbol":null,"move_bp":0}}}',7);
INSERT INTO "markets_journalentry" VALUES(118,2,'{"seq":118,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"review","seconds":60}}}',7);
INSERT INTO "markets_journalentry" VALUES(1,2,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a1","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":300,"price":220000,"stp":"D"},"events":[{"type":"accepted","id":"11:a1"},{"type":"rested","id":"11:a1","price":220000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(2,2,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"12:b1","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":100,"price":220000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"12:b1"}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(3,2,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"auction","kind":"open","price":220000,"qty":100,"reference":220000,"collared":false,"bids":[[220000,300]],"asks":[[220000,100]]},{"type":"trade","buy_id":"11:a1","sell_id":"12:b1","qty":100,"price":220000,"buy_open_qty":200,"sell_open_qty":0},{"type":"phase","phase":"continuous"},{"type":"bands","low":209000,"high":231000}],"symbol":"XYZ","bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(4,2,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a2","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"sell","qty":50,"price":220000,"stp":"D"},"events":[{"type":"accepted","id":"11:a2"},{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"},{"type":"reduced","id":"11:a1","qty":50,"open_qty":150,"stp":{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"}},{"type":"cancelled","id":"11:a2","qty":50,"reason":"stp","stp":{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"}}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(5,2,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a3","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"sell","qty":50,"price":220000},"events":[{"type":"accepted","id":"11:a3"},{"type":"trade","buy_id":"11:a1","sell_id":"11:a3","qty":50,"price":220000,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell","self_trade":{"level":"party","identifier":"trader-11","why":"unmarked","buy_level":"mpid"}}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(6,2,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a4","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":1,"price":220050},"events":[{"type":"rejected","id":"11:a4","reason":"bad-price","text":"22.005 is not a whole cent. Try 22.00 or 22.01."}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(7,2,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"replace","id":"11:a1","qty":400,"price":219900},"events":[{"type":"replaced","id":"11:a1","qty":400,"open_qty":250,"limit":219900,"stp":"D","kept_time":false},{"type":"rested","id":"11:a1","price":219900,"open_qty":250,"shown_qty":250}],"symbol":"XYZ","seat":11,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(8,2,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"away","bid":219500,"ask":220500},"events":[{"type":"away","bid":219500,"ask":220500}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(9,2,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"12:b2","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"buy","qty":100,"price":220500},"events":[{"type":"accepted","id":"12:b2"},{"type":"routed","id":"12:b2","qty":100,"price":220500}],"symbol":"XYZ","seat":12,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(10,2,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"12:b2"},"events":[{"type":"ends-on-return","id":"12:b2","reason":"user"}],"symbol":"XYZ","seat":12,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(11,2,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"return","id":"12:b2","filled_qty":40},"events":[{"type":"filled-away","id":"12:b2","qty":40,"price":220500,"open_qty":60,"buying":true},{"type":"returned","id":"12:b2","qty":60},{"type":"away","bid":219500,"ask":null},{"type":"cancelled","id":"12:b2","qty":60,"reason":"user"}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(12,2,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"13:c1","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"short","qty":10,"price":null,"terms":{"stop":219900}},"events":[{"type":"accepted","id":"13:c1"}],"symbol":"XYZ","seat":13,"origin":{},"marked_short":true,"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(13,2,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"12:b3","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":10,"price":219900},"events":[{"type":"accepted","id":"12:b3"},{"type":"trade","buy_id":"11:a1","sell_id":"12:b3","qty":10,"price":219900,"buy_open_qty":240,"sell_open_qty":0,"taker":"sell"},{"type":"elected","id":"13:c1","stop":219900},{"type":"trade","buy_id":"11:a1","sell_id":"13:c1","qty":10,"price":219900,"buy_open_qty":230,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(14,2,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"away","bid":null,"ask":null},"events":[{"type":"away","bid":null,"ask":null}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(15,2,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"13:c2","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"buy","qty":100,"price":240000},"events":[{"type":"accepted","id":"13:c2"},{"type":"rested","id":"13:c2","price":231000,"open_qty":100,"shown_qty":100,"held_by":"band"},{"type":"limit-state","side":"bid"}],"symbol":"XYZ","seat":13,"origin":{},"bid":231000}',2);
INSERT INTO "markets_journalentry" VALUES(16,2,'{"seq":16,"at_ms":0,"beat":15,"day":1,"time":34215,"command":{"type":"wait","seconds":1},"events":[{"type":"paused","side":"bid","band":231000},{"type":"phase","phase":"halted"},{"type":"repriced","id":"13:c2","price":240000,"old_price":231000,"moved_by":"band","incoming":false},{"type":"rested","id":"13:c2","price":240000,"open_qty":100,"shown_qty":100},{"type":"limit-state","side":null}],"symbol":"XYZ","bid":240000}',2);
INSERT INTO "markets_journalentry" VALUES(17,2,'{"seq":17,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"order","id":"12:b4","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":100,"price":240000},"events":[{"type":"accepted","id":"12:b4"},{"type":"rested","id":"12:b4","price":240000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(18,2,'{"seq":18,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"resume"},"events":[{"type":"extended","price":240000,"collar":235600}],"symbol":"XYZ","bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(19,2,'{"seq":19,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"cancel","id":"11:a1"},"events":[{"type":"cancelled","id":"11:a1","qty":230,"reason":"user"}],"symbol":"XYZ","seat":11,"origin":{},"bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(20,2,'{"seq":20,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"note","kind":"cancel-all","data":{"seat":11,"symbol":null,"session":null}}}',2);
INSERT INTO "markets_journalentry" VALUES(21,2,'{"seq":21,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"close"},"events":[{"type":"cancelled","id":"13:c2","qty":100,"reason":"expired"},{"type":"cancelled","id":"12:b4","qty":100,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(22,2,'{"seq":22,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"next-day"},"events":[{"type":"phase","phase":"pre-open"}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(23,2,'{"seq":23,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":208900,"high":230900}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(24,2,'{"seq":24,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"pause","reason":"A question"}}',2);
INSERT INTO "markets_journalentry" VALUES(25,2,'{"seq":25,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"pause","reason":null}}',2);
INSERT INTO "markets_journalentry" VALUES(26,2,'{"seq":26,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"ssr","on":true},"events":[{"type":"ssr","on":true,"by_hand":true}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(27,2,'{"seq":27,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"away","bid":219000,"ask":221000},"events":[{"type":"away","bid":219000,"ask":221000}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(28,2,'{"seq":28,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:first","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":100,"price":219500,"terms":{"gtc":true},"stp":"N"},"events":[{"type":"accepted","id":"11:first"},{"type":"rested","id":"11:first","price":219500,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":11,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(29,2,'{"seq":29,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:reserve","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"buy","qty":500,"price":219500,"terms":{"show":100}},"events":[{"type":"accepted","id":"12:reserve"},{"type":"rested","id":"12:reserve","price":219500,"open_qty":500,"shown_qty":100}],"symbol":"XYZ","seat":12,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(30,2,'{"seq":30,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"13:held","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"short","qty":100,"price":210000,"terms":{"show":0}},"events":[{"type":"accepted","id":"13:held"},{"type":"rested","id":"13:held","price":219600,"open_qty":100,"shown_qty":0,"held_by":"short-sale"}],"symbol":"XYZ","seat":13,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(31,2,'{"seq":31,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:peg","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":100,"price":219400,"terms":{"peg":"primary","offset":300}},"events":[{"type":"accepted","id":"11:peg"},{"type":"rested","id":"11:peg","price":219200,"open_qty":100,"shown_qty":100,"held_by":"peg"}],"symbol":"XYZ","seat":11,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(32,2,'{"seq":32,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:stop","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":100,"price":null,"terms":{"stop":210000}},"events":[{"type":"accepted","id":"12:stop"}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(33,2,'{"seq":33,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:close","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"buy","qty":100,"price":219000,"terms":{"cls":true}},"events":[{"type":"accepted","id":"12:close"}],"symbol":"XYZ","seat":12,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(34,2,'{"seq":34,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"13:rpi","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"short","qty":100,"price":220910,"terms":{"rpi":true}},"events":[{"type":"accepted","id":"13:rpi"}],"symbol":"XYZ","seat":13,"origin":{},"marked_short":true,"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(35,2,'{"seq":35,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"13:parked","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"buy","qty":100,"price":210000,"terms":{"peg":"market","offset":300000}},"events":[{"type":"accepted","id":"13:parked"},{"type":"parked","id":"13:parked","why":"no-price"}],"symbol":"XYZ","seat":13,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(36,2,'{"seq":36,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:routed","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":300,"price":221000},"events":[{"type":"accepted","id":"11:routed"},{"type":"trade","buy_id":"11:routed","sell_id":"13:held","qty":100,"price":219600,"buy_open_qty":200,"sell_open_qty":0,"taker":"buy"},{"type":"routed","id":"11:routed","qty":200,"price":221000}],"symbol":"XYZ","seat":11,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(37,2,'{"seq":37,"at_ms":1798123106021,"beat":16,"day":2,"time":34200,"command":{"type":"note","kind":"loaded"}}',2);
INSERT INTO "markets_journalentry" VALUES(38,2,'{"seq":38,"at_ms":1798123106027,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:fix1","owner":["TRAD","TRAD","TRAD-7K8EHA","trader-11","",""],"side":"buy","qty":100,"price":215000},"events":[{"type":"accepted","id":"11:fix1"},{"type":"rested","id":"11:fix1","price":215000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":11,"origin":{"door":"fix","session":"TRAD-7K8EHA","ref":"fix1","fields":{"symbol":"XYZ"}},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(39,2,'{"seq":39,"at_ms":1798123106054,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:bin1","owner":["TRA0","TRA0","binary-4","trader-12","",""],"side":"buy","qty":100,"price":214000},"events":[{"type":"accepted","id":"12:bin1"},{"type":"rested","id":"12:bin1","price":214000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":12,"origin":{"door":"binary","session":"binary-4","ref":"bin1","fields":{"symbol":"XYZ"}},"bid":219500}',2);
CREATE TABLE "markets_market" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "code" varchar(6) NOT NULL UNIQUE, "created" datetime NOT NULL, "rulebook" varchar(20) NOT NULL, "starting_cash" integer unsigned NOT NULL CHECK ("starting_cash" >= 0), "starting_shares" integer unsigned NOT NULL CHECK ("starting_shares" >= 0), "speed" real NOT NULL, "away_market" bool NOT NULL, "max_order_qty" integer unsigned NULL CHECK ("max_order_qty" >= 0), "max_position" integer unsigned NULL CHECK ("max_position" >= 0), "short_sales" bool NOT NULL, "short_exempt" bool NOT NULL, "max_open_orders" integer unsigned NOT NULL CHECK ("max_open_orders" >= 0), "messages_per_second" integer unsigned NOT NULL CHECK ("messages_per_second" >= 0), "locked" bool NOT NULL, "revision" bigint NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "roster_only" bool NOT NULL, "auction_fee" decimal NOT NULL, "buying_power" decimal NULL, "maker_rebate" decimal NOT NULL, "scored" bool NOT NULL, "taker_fee" decimal NOT NULL, "solo" bool NOT NULL);
INSERT INTO "markets_market" VALUES(1,'Demo market','NPRN9H','2026-12-24 14:38:11.655684','national',100000,1000,1.0,0,NULL,NULL,1,0,1000,50,0,4536394791534220342,1,0,0,2,0,1,0,0);
INSERT INTO "markets_market" VALUES(2,'Plain market','5T2RMH','2026-12-24 14:38:14.074057','national',0,0,1.0,0,NULL,NULL,1,1,1000,50,0,1747124837234613432,2,0,0,NULL,0,1,0,0);
INSERT INTO "markets_market" VALUES(3,'The double auction','DHCCJC','2026-12-24 14:38:18.668167','national',100,0,1.0,0,1,NULL,1,0,1000,50,0,3699014905575513764,3,0,0,NULL,0,1,0,0);
INSERT INTO "markets_market" VALUES(4,'Who counts as self?','HVFWGY','2026-12-24 14:38:19.221693','national',100000,5000,1.0,0,1000,15000,1,0,1000,50,0,4486022258804306070,3,0,0.001,4,0.002,1,0.003,0);
INSERT INTO "markets_market" VALUES(5,'Real order flow','M3QT5Q','2026-12-24 14:38:19.557168','national',5000000,4000,1.0,0,1000,10000,1,0,1000,50,0,1976696303232830041,3,0,0.001,4,0.002,1,0.003,0);
INSERT INTO "markets_market" VALUES(6,'Short steps','VH4XA9','2026-12-24 14:38:21.439200','national',100000,1000,1.0,0,NULL,NULL,1,0,1000,50,0,297318707383379688,3,0,0,NULL,0,1,0,1);
INSERT INTO "markets_market" VALUES(7,'Price discovery','4UR2FT','2026-12-24 14:38:21.585915','national',100000,0,1.0,0,200,600,1,0,1000,50,0,1604224508719744386,3,0,0,2,0.002,1,0.003,1);
CREATE TABLE "markets_mention" ("seat" bigint NOT NULL, "order_id" varchar(64) NOT NULL, "seq" bigint NOT NULL, "placed" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "seat", "order_id", "seq"));
INSERT INTO "markets_mention" VALUES(54,'rest',35,1,6);
INSERT INTO "markets_mention" VALUES(54,'buy',36,1,6);
INSERT INTO "markets_mention" VALUES(54,'sell',38,1,6);
INSERT INTO "markets_mention" VALUES(54,'rest',56,0,6);
INSERT INTO "markets_mention" VALUES(11,'a1',1,1,2);
INSERT INTO "markets_mention" VALUES(12,'b1',2,1,2);
INSERT INTO "markets_mention" VALUES(11,'a1',3,0,2);
INSERT INTO "markets_mention" VALUES(12,'b1',3,0,2);
INSERT INTO "markets_mention" VALUES(11,'a2',4,1,2);
INSERT INTO "markets_mention" VALUES(11,'a1',4,0,2);
INSERT INTO "markets_mention" VALUES(11,'a3',5,1,2);
INSERT INTO "markets_mention" VALUES(11,'a1',5,0,2);
INSERT INTO "markets_mention" VALUES(11,'a4',6,1,2);
INSERT INTO "markets_mention" VALUES(11,'a1',7,0,2);
INSERT INTO "markets_mention" VALUES(12,'b2',9,1,2);
INSERT INTO "markets_mention" VALUES(12,'b2',10,0,2);
INSERT INTO "markets_mention" VALUES(12,'b2',11,0,2);
INSERT INTO "markets_mention" VALUES(13,'c1',12,1,2);
INSERT INTO "markets_mention" VALUES(12,'b3',13,1,2);
INSERT INTO "markets_mention" VALUES(11,'a1',13,0,2);
INSERT INTO "markets_mention" VALUES(13,'c1',13,0,2);
INSERT INTO "markets_mention" VALUES(13,'c2',15,1,2);
INSERT INTO "markets_mention" VALUES(13,'c2',16,0,2);
INSERT INTO "markets_mention" VALUES(12,'b4',17,1,2);
INSERT INTO "markets_mention" VALUES(11,'a1',19,0,2);
INSERT INTO "markets_mention" VALUES(13,'c2',21,0,2);
INSERT INTO "markets_mention" VALUES(12,'b4',21,0,2);
INSERT INTO "markets_mention" VALUES(11,'first',28,1,2);
INSERT INTO "markets_mention" VALUES(12,'reserve',29,1,2);
INSERT INTO "markets_mention" VALUES(13,'held',30,1,2);
INSERT INTO "markets_mention" VALUES(11,'peg',31,1,2);
INSERT INTO "markets_mention" VALUES(12,'stop',32,1,2);
INSERT INTO "markets_mention" VALUES(12,'close',33,1,2);
INSERT INTO "markets_mention" VALUES(13,'rpi',34,1,2);
INSERT INTO "markets_mention" VALUES(13,'parked',35,1,2);
INSERT INTO "markets_mention" VALUES(11,'routed',36,1,2);
INSERT INTO "markets_mention" VALUES(13,'held',36,0,2);
INSERT INTO "markets_mention" VALUES(11,'fix1',38,1,2);
INSERT INTO "markets_mention" VALUES(12,'bin1',39,1,2);
CREATE TABLE "markets_savedstate" ("number" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "is_checkpoint" bool NOT NULL, "body" text NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "number"));
INSERT INTO "markets_savedstate" VALUES(1,2,1,'{"seq":44,"beats":0,"paused":null,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{},"tapes":{"UNIT":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"15":"desk:1","16":"desk:2","17":"desk:3","18":"desk:4","19":"desk:5","20":"desk:6","21":"desk:7","22":"desk:8","23":"desk:9","24":"desk:10","25":"desk:11","26":"desk:12","27":"desk:13","28":"desk:14","29":"desk:15","30":"desk:16","31":"desk:17","32":"desk:18","33":"desk:19","34":"desk:20","35":"desk:21","36":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"UNIT":{"arrival":14000,"last":14000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"15":{"role":"desk:1"},"16":{"role":"desk:2"},"17":{"role":"desk:3"},"18":{"role":"desk:4"},"19":{"role":"desk:5"},"20":{"role":"desk:6"},"21":{"role":"desk:7"},"22":{"role":"desk:8"},"23":{"role":"desk:9"},"24":{"role":"desk:10"},"25":{"role":"desk:11"},"26":{"role":"desk:12"},"27":{"role":"desk:13"},"28":{"role":"desk:14"},"29":{"role":"desk:15"},"30":{"role":"desk:16"},"31":{"role":"desk:17"},"32":{"role":"desk:18"},"33":{"role":"desk:19"},"34":{"role":"desk:20"},"35":{"role":"desk:21"},"36":{"role":"desk:0"}},"closed":false}],"last_sales":{"UNIT":14000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{},"roles":{"15":"desk:1","16":"desk:2","17":"desk:3","18":"desk:4","19":"desk:5","20":"desk:6","21":"desk:7","22":"desk:8","23":"desk:9","24":"desk:10","25":"desk:11","26":"desk:12","27":"desk:13","28":"desk:14","29":"desk:15","30":"desk:16","31":"desk:17","32":"desk:18","33":"desk:19","34":"desk:20","35":"desk:21","36":"desk:0"},"positions":{},"quoting_since":{},"quotes":{}},"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',3);
INSERT INTO "markets_savedstate" VALUES(2,2,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":3,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"time":34203,"phase":"continuous"},"last_time":10,"stakes":[],"orders":[["17:r86",["SEL0","SEL0","seat-17","trader-19","",""],"sell",false,30800,{},1,null,null,null,false,false,0,1,30800,1,"book",null,null,null],["21:r87",["SEL2","SEL2","seat-21","trader-23","",""],"sell",false,40200,{},1,null,null,null,false,false,0,1,40200,2,"book",null,null,null],["24:r88",["BUY4","BUY4","seat-24","trader-26","",""],"buy",true,12200,{},1,null,null,null,false,false,0,1,12200,10,"book",null,null,null],["18:r89",["BUY1","BUY1","seat-18","trader-20","",""],"buy",true,11100,{},1,null,null,null,false,false,0,1,11100,4,"book",null,null,null],["16:r90",["BUY0","BUY0","seat-16","trader-18","",""],"buy",true,11600,{},1,null,null,null,false,false,0,1,11600,5,"book",null,null,null],["26:r91",["BUY5","BUY5","seat-26","trader-28","",""],"buy",true,8400,{},1,null,null,null,false,false,0,1,8400,6,"book",null,null,null],["28:r92",["BUY6","BUY6","seat-28","trader-30","",""],"buy",true,9400,{},1,null,null,null,false,false,0,1,9400,7,"book",null,null,null],["20:r93",["BUY2","BUY2","seat-20","trader-22","",""],"buy",true,7700,{},1,null,null,null,false,false,0,1,7700,8,"book",null,null,null],["27:r94",["SEL5","SEL5","seat-27","trader-29","",""],"sell",false,31900,{},1,null,null,null,false,false,0,1,31900,9,"book",null,null,null]],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(1,2,1,'{"seq":27,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"accounts":{"37":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"38":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"39":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"41":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"42":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"43":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"44":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"45":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"46":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"37":"robot:0","38":"robot:1","39":"robot:2","41":"desk:1","42":"desk:2","43":"desk:3","44":"desk:4","45":"desk:5","46":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":220000,"last":220000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"41":{"role":"desk:1"},"42":{"role":"desk:2"},"43":{"role":"desk:3"},"44":{"role":"desk:4"},"45":{"role":"desk:5"},"46":{"role":"desk:0"}},"closed":false}],"last_sales":{"XYZ":220000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{"XYZ":[null,null]},"true_values":{},"roles":{"37":"robot:0","38":"robot:1","39":"robot:2","41":"desk:1","42":"desk:2","43":"desk:3","44":"desk:4","45":"desk:5","46":"desk:0"},"positions":{"37":{"XYZ":[5000,1100000000]},"38":{"XYZ":[5000,1100000000]},"39":{"XYZ":[5000,1100000000]},"41":{"XYZ":[5000,1100000000]},"42":{"XYZ":[5000,1100000000]},"43":{"XYZ":[5000,1100000000]},"44":{"XYZ":[5000,1100000000]},"45":{"XYZ":[5000,1100000000]},"46":{"XYZ":[5000,1100000000]}},"quoting_since":{},"quotes":{}},"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',4);
INSERT INTO "markets_savedstate" VALUES(2,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"phase":"continuous","bands":[209000,231000],"luld_reference":220000,"luld_reference_since":34200},"last_time":16,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[["37:r39",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219500,{},400,null,null,null,false,false,0,400,219500,3,"book",null,null,null],["37:r40",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220500,{},200,null,null,null,false,false,0,200,220500,4,"book",null,null,null],["37:r41",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219400,{},600,null,null,null,false,false,0,600,219400,5,"book",null,null,null],["37:r42",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220600,{},500,null,null,null,false,false,0,500,220600,6,"book",null,null,null],["37:r43",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219300,{},200,null,null,null,false,false,0,200,219300,7,"book",null,null,null],["37:r44",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220700,{},200,null,null,null,false,false,0,200,220700,8,"book",null,null,null],["37:r45",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219200,{},600,null,null,null,false,false,0,600,219200,9,"book",null,null,null],["37:r46",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220800,{},600,null,null,null,false,false,0,600,220800,10,"book",null,null,null],["37:r47",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219100,{},500,null,null,null,false,false,0,500,219100,11,"book",null,null,null],["37:r48",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220900,{},500,null,null,null,false,false,0,500,220900,12,"book",null,null,null],["37:r49",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219000,{},600,null,null,null,false,false,0,600,219000,13,"book",null,null,null],["37:r50",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,221000,{},600,null,null,null,false,false,0,600,221000,14,"book",null,null,null],["37:r51",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,216400,{"show":2000},38000,null,null,null,false,false,0,2000,216400,15,"book",null,null,null],["37:r52",["ROBO","ROBO","seat-37","trader-39","",""],"short",false,223600,{"show":2000},38000,null,null,null,false,false,0,2000,223600,16,"book",null,null,null]],"used_ids":null}},"ended":["37:r33","37:r34"]}',4);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"phase":"continuous","bands":[209000,231000],"luld_reference":220000,"luld_reference_since":34200},"last_time":16,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":221200,"time":34203,"phase":"continuous","last_move":1,"bands":[209000,231000],"luld_reference":220000,"luld_reference_since":34200,"luld_window":[[34202,221200,1]]},"last_time":57,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[["42:r55",["KEEL","KEEL","seat-42","trader-44","",""],"sell",false,222600,{},200,"N","mpid","mpid",false,false,0,200,222600,17,"book",null,null,null],["37:r97",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,220800,{},200,null,null,null,false,false,0,200,220800,32,"book",null,null,null],["37:r108",["ROBO","ROBO","seat-37","trader-39","",""],"short",false,222300,{},600,null,null,null,false,false,0,600,222300,43,"book",null,null,null],["42:r109",["KEEL","KEEL","seat-42","trader-44","",""],"sell",false,222600,{},200,"N","mpid","mpid",false,false,0,200,222600,44,"book",null,null,null],["45:r110",["STHB","STHB","seat-45","trader-47","","FUNDHRBR"],"sell",false,222600,{},100,"N","mpid","mpid",false,false,0,100,222600,45,"book",null,null,null],["37:r123",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221300,{},200,null,null,null,false,false,0,200,221300,46,"book",null,null,null],["37:r124",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221200,{},400,null,null,null,false,false,0,400,221200,47,"book",null,null,null],["37:r125",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222400,{},300,null,null,null,false,false,0,300,222400,48,"book",null,null,null],["37:r126",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221100,{},600,null,null,null,false,false,0,600,221100,49,"book",null,null,null],["37:r127",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222500,{},500,null,null,null,false,false,0,500,222500,50,"book",null,null,null],["37:r128",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221000,{},400,null,null,null,false,false,0,400,221000,51,"book",null,null,null],["37:r129",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222600,{},300,null,null,null,false,false,0,300,222600,52,"book",null,null,null],["37:r130",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,220900,{},600,null,null,null,false,false,0,600,220900,53,"book",null,null,null],["37:r131",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222700,{},400,null,null,null,false,false,0,400,222700,54,"book",null,null,null],["37:r132",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222800,{},300,null,null,null,false,false,0,300,222800,55,"book",null,null,null],["37:r133",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,218400,{"show":2000},38000,null,null,null,false,false,0,2000,218400,56,"book",null,null,null],["37:r134",["ROBO","ROBO","seat-37","trader-39","",""],"short",false,225600,{"show":2000},38000,null,null,null,false,false,0,2000,225600,57,"book",null,null,null]],"used_ids":null}},"ended":["37:r39","37:r40","37:r41","37:r42","37:r43","37:r44","37:r45","37:r46","37:r47","37:r48","37:r49","37:r50","37:r51","37:r52","37:r70","37:r71","37:r72","37:r73","37:r74","37:r75","37:r76","37:r77","37:r78","37:r79","37:r80","37:r81","37:r82","37:r83","44:r84","37:r98","37:r99","37:r100","37:r101","37:r102","37:r103","37:r104","37:r105","37:r106","37:r107"]}',4);
INSERT INTO "markets_savedstate" VALUES(1,2,1,'{"seq":14,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"47":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"48":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"49":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"51":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"52":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"47":"robot:0","48":"robot:1","49":"robot:2","51":"desk:1","52":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":500000,"last":500000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"51":{"role":"desk:1"},"52":{"role":"desk:0"}},"closed":false}],"last_sales":{"XYZ":500000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{},"roles":{"47":"robot:0","48":"robot:1","49":"robot:2","51":"desk:1","52":"desk:0"},"positions":{"47":{"XYZ":[4000,2000000000]},"48":{"XYZ":[4000,2000000000]},"49":{"XYZ":[4000,2000000000]},"51":{"XYZ":[4000,2000000000]},"52":{"XYZ":[4000,2000000000]}},"quoting_since":{},"quotes":{}},"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',5);
INSERT INTO "markets_savedstate" VALUES(2,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"phase":"continuous","bands":[475000,525000],"luld_reference":500000,"luld_reference_since":34200},"last_time":16,"stakes":[],"orders":[["47:r26",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,498400,{},700,null,null,null,false,false,0,700,498400,3,"book",null,null,null],["47:r27",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,501600,{},300,null,null,null,false,false,0,300,501600,4,"book",null,null,null],["47:r28",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,498200,{},600,null,null,null,false,false,0,600,498200,5,"book",null,null,null],["47:r29",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,501800,{},600,null,null,null,false,false,0,600,501800,6,"book",null,null,null],["47:r30",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,498000,{},400,null,null,null,false,false,0,400,498000,7,"book",null,null,null],["47:r31",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502000,{},300,null,null,null,false,false,0,300,502000,8,"book",null,null,null],["47:r32",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,497800,{},400,null,null,null,false,false,0,400,497800,9,"book",null,null,null],["47:r33",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502200,{},400,null,null,null,false,false,0,400,502200,10,"book",null,null,null],["47:r34",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,497600,{},500,null,null,null,false,false,0,500,497600,11,"book",null,null,null],["47:r35",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502400,{},500,null,null,null,false,false,0,500,502400,12,"book",null,null,null],["47:r36",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,497400,{},400,null,null,null,false,false,0,400,497400,13,"book",null,null,null],["47:r37",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502600,{},300,null,null,null,false,false,0,300,502600,14,"book",null,null,null],["47:r38",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,492200,{"show":2000},28000,null,null,null,false,false,0,2000,492200,15,"book",null,null,null],["47:r39",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,507800,{"show":2000},28000,null,null,null,false,false,0,2000,507800,16,"book",null,null,null]],"used_ids":null}},"ended":["47:r20","47:r21"]}',5);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"phase":"continuous","bands":[475000,525000],"luld_reference":500000,"luld_reference_since":34200},"last_time":16,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":501400,"time":34203,"phase":"continuous","last_move":1,"bands":[475000,525000],"luld_reference":500000,"luld_reference_since":34200,"luld_window":[[34202,501400,1]]},"last_time":57,"stakes":[],"orders":[["48:f1",["ROB0","ROB0","seat-48","trader-50","",""],"buy",true,500000,{},100,null,null,null,false,false,0,100,500000,31,"book",null,null,null],["47:r97",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,495900,{"show":2000},28000,null,null,null,false,false,0,2000,495900,44,"book",null,null,null],["47:r98",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,511800,{"show":2000},28000,null,null,null,false,false,0,2000,511800,45,"book",null,null,null],["47:r112",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502700,{},200,null,null,null,false,false,0,200,502700,46,"book",null,null,null],["47:r113",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,505900,{},300,null,null,null,false,false,0,300,505900,47,"book",null,null,null],["47:r114",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502500,{},600,null,null,null,false,false,0,600,502500,48,"book",null,null,null],["47:r115",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506100,{},500,null,null,null,false,false,0,500,506100,49,"book",null,null,null],["47:r116",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502200,{},500,null,null,null,false,false,0,500,502200,50,"book",null,null,null],["47:r117",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506300,{},500,null,null,null,false,false,0,500,506300,51,"book",null,null,null],["47:r118",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502000,{},500,null,null,null,false,false,0,500,502000,52,"book",null,null,null],["47:r119",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506500,{},500,null,null,null,false,false,0,500,506500,53,"book",null,null,null],["47:r120",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,501800,{},400,null,null,null,false,false,0,400,501800,54,"book",null,null,null],["47:r121",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506700,{},400,null,null,null,false,false,0,400,506700,55,"book",null,null,null],["47:r122",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,501600,{},200,null,null,null,false,false,0,200,501600,56,"book",null,null,null],["47:r123",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506900,{},200,null,null,null,false,false,0,200,506900,57,"book",null,null,null]],"used_ids":null}},"ended":["47:r26","47:r27","47:r28","47:r29","47:r30","47:r31","47:r32","47:r33","47:r34","47:r35","47:r36","47:r37","47:r38","47:r39","47:r56","47:r57","47:r58","47:r59","47:r60","47:r61","47:r62","47:r63","47:r64","47:r65","47:r66","47:r67","47:r68","47:r69","47:r85","47:r86","47:r87","47:r88","47:r89","47:r90","47:r91","47:r92","47:r93","47:r94","47:r95","47:r96","49:f2"]}',5);
INSERT INTO "markets_savedstate" VALUES(2,2,1,'{"seq":9,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"53":{"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000},"54":{"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":1,"stage":"pre-open","since":0,"schedule":true,"left":2,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{"XYZ":220000},"headlines":[],"roles":{"53":"robot:0","54":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":220000,"last":220000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"54":{"role":"desk:0"}},"closed":false}],"last_sales":{"XYZ":220000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{"XYZ":220000},"roles":{"53":"robot:0","54":"desk:0"},"positions":{"53":{"XYZ":[1000,220000000]},"54":{"XYZ":[1000,220000000]}},"quoting_since":{},"quotes":{}},"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',6);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"time":34204,"phase":"continuous"},"last_time":18,"stakes":[],"orders":[["53:r11",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220200,{},200,null,null,null,false,false,0,200,220200,2,"book",null,null,null],["53:r12",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219700,{},200,null,null,null,false,false,0,200,219700,3,"book",null,null,null],["53:r13",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220300,{},300,null,null,null,false,false,0,300,220300,4,"book",null,null,null],["53:r14",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219600,{},100,null,null,null,false,false,0,100,219600,5,"book",null,null,null],["53:r15",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220400,{},100,null,null,null,false,false,0,100,220400,6,"book",null,null,null],["53:r16",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219500,{},100,null,null,null,false,false,0,100,219500,7,"book",null,null,null],["53:r17",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220500,{},200,null,null,null,false,false,0,200,220500,8,"book",null,null,null],["53:r18",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219400,{},300,null,null,null,false,false,0,300,219400,9,"book",null,null,null],["53:r19",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,220600,{},300,null,null,null,false,false,0,300,220600,10,"book",null,null,null],["53:r20",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219300,{},300,null,null,null,false,false,0,300,219300,11,"book",null,null,null],["53:r22",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,216700,{"show":1000},98292,null,null,null,false,false,0,1000,216700,13,"book",null,null,null],["53:r23",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,223300,{"show":1000},95564,null,null,null,false,false,0,1000,223300,14,"book",null,null,null],["53:r33",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,220100,{},100,null,null,null,false,false,0,100,220100,17,"book",null,null,null],["53:r34",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219200,{},300,null,null,null,false,false,0,300,219200,18,"book",null,null,null]],"used_ids":null}},"ended":["53:r10","53:r21","53:r24","53:r25"]}',6);
INSERT INTO "markets_savedstate" VALUES(4,2,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"time":34204,"phase":"continuous"},"last_time":19,"stakes":[],"orders":[["54:rest",["SOLO","SOLO","seat-54","trader-56","",""],"buy",true,150000,{},1,null,null,null,false,false,0,1,150000,19,"book",null,null,null]],"used_ids":null}},"ended":[]}',6);
INSERT INTO "markets_savedstate" VALUES(5,2,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220100,"time":34204,"phase":"continuous","last_move":1},"last_time":20,"stakes":[],"orders":[["53:r37",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,220100,{},100,null,null,null,false,false,0,100,220100,20,"book",null,null,null]],"used_ids":null}},"ended":["54:buy","53:r33"]}',6);
INSERT INTO "markets_savedstate" VALUES(6,2,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":219700,"time":34204,"phase":"continuous","last_move":-1},"last_time":20,"stakes":[],"orders":[["53:r12",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219700,{},100,null,null,null,false,false,100,100,219700,3,"book",null,null,null]],"used_ids":null}},"ended":["54:sell"]}',6);
INSERT INTO "markets_savedstate" VALUES(7,2,0,'{"beats":36,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":219700,"time":34220,"phase":"closed","last_move":-1},"last_time":28,"stakes":[],"orders":[],"used_ids":null}},"ended":["53:r12","53:r19","53:r42","53:r43","53:r14","53:r15","53:r16","53:r17","53:r49","53:r50","53:r51","53:r52","53:r54","53:r55","53:r11","53:r13","53:r18","53:r20","53:r22","53:r23","53:r34","54:rest","53:r37"]}',6);
INSERT INTO "markets_savedstate" VALUES(2,2,1,'{"seq":30,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"55":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"56":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"57":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"59":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"60":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"61":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"62":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"63":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"64":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":1,"stage":"pre-open","since":0,"schedule":true,"left":30,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{"XYZ":500000},"headlines":[],"roles":{"55":"robot:0","56":"robot:1","57":"robot:2","59":"desk:1","60":"desk:2","61":"desk:3","62":"desk:4","63":"desk:5","64":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":500000,"last":500000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"59":{"role":"desk:1"},"60":{"role":"desk:2"},"61":{"role":"desk:3"},"62":{"role":"desk:4"},"63":{"role":"desk:5"},"64":{"role":"desk:0"}},"closed":false}],"last_sales":{"XYZ":500000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{"XYZ":500000},"roles":{"55":"robot:0","56":"robot:1","57":"robot:2","59":"desk:1","60":"desk:2","61":"desk:3","62":"desk:4","63":"desk:5","64":"desk:0"},"positions":{"55":{"XYZ":[0,0]},"56":{"XYZ":[0,0]},"57":{"XYZ":[0,0]},"59":{"XYZ":[0,0]},"60":{"XYZ":[0,0]},"61":{"XYZ":[0,0]},"62":{"XYZ":[0,0]},"63":{"XYZ":[0,0]},"64":{"XYZ":[0,0]}},"quoting_since":{},"quotes":{}},"announcer":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[]},"projector":"anonymous"}}',7);
INSERT INTO "markets_savedstate" VALUES(3,2,0,'{"beats":45,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":504200,"time":34204,"phase":"closed","last_move":1,"bands":[450000,550000],"luld_reference":500000,"luld_reference_since":34200},"last_time":52,"stakes":[],"orders":[],"used_ids":null}},"ended":["59:r31","55:r32","55:r33","55:r34","55:r35","55:r36","55:r37","55:r38","55:r39","55:r40","55:r41","55:r42","55:r43","55:r44","55:r45","63:r46","60:r47","62:r48","61:r49","56:r50","56:r52","56:r53","55:r54","55:r55","60:r60","62:r61","55:r74","55:r75","55:r76","55:r77","55:r78","55:r79","55:r80","55:r81","55:r82","55:r83","55:r84","55:r85","55:r86","55:r87","61:r88","55:r100","55:r101","55:r102","55:r103","55:r104","55:r105","55:r106","55:r107","55:r108","55:r109","55:r110","55:r111","55:r112","55:r113"]}',7);
INSERT INTO "markets_savedstate" VALUES(36,2,1,'{"seq":37,"beats":16,"paused":null,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":15,"stakes":[],"orders":[["11:routed",["TRAD","TRAD","seat-11","trader-11","",""],"buy",true,221000,{},200,null,null,null,false,false,100,0,221000,0,"routed",null,null,null],["11:first",["TRAD","TRAD","seat-11","trader-11","",""],"buy",true,219500,{"gtc":true},100,"N","mpid",null,false,false,0,100,219500,8,"book",null,null,null],["12:reserve",["TRA0","TRA0","seat-12","trader-12","",""],"buy",true,219500,{"show":100},500,null,null,null,false,false,0,100,219500,9,"book",null,null,null],["11:peg",["TRAD","TRAD","seat-11","trader-11","",""],"buy",true,219400,{"peg":"primary","offset":300},100,null,null,null,false,false,0,100,219200,11,"book","peg",null,null],["12:stop",["TRA0","TRA0","seat-12","trader-12","",""],"short",false,null,{"stop":210000},100,null,null,null,false,false,0,0,0,12,"sleeping",null,null,null],["12:close",["TRA0","TRA0","seat-12","trader-12","",""],"buy",true,219000,{"cls":true},100,null,null,null,false,false,0,0,0,13,"waiting",null,null,null],["13:rpi",["TRA1","TRA1","seat-13","trader-13","",""],"short",false,220910,{"rpi":true},100,null,null,null,false,true,0,0,220910,14,"rpi",null,null,null],["13:parked",["TRA1","TRA1","seat-13","trader-13","",""],"buy",true,210000,{"peg":"market","offset":300000},100,null,null,null,false,true,0,0,0,15,"parked",null,"no-price",null]],"used_ids":null}},"accounts":{"11":{"cash":-48358000,"shares":{"XYZ":220},"basis":0},"12":{"cash":15379000,"shares":{"XYZ":-70},"basis":0},"13":{"cash":24159000,"shares":{"XYZ":-110},"basis":0}},"tapes":{"XYZ":{"count":5,"volume":100,"prints":[[5,34200,219600,100,"buy"]],"bar_seconds":1,"bars":[[34200,219600,219600,219600,219600,100]]}},"companions":{"away":[{"11:routed":["XYZ",18]},{"XYZ":76},{"XYZ":false}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":220000,"last":219900,"vwap":[20,4398000],"auctions":{"open":220000},"minutes":{"570":[120,26398000]},"recorded":{},"settlement":[120,26398000]}},"tallies":{"11":{"fills":{"XYZ":[[120,26398000],[0,0]]},"auction_fills":{"open":{"XYZ":[[100,22000000],[0,0]]}},"self_traded_qty":100},"12":{"fills":{"XYZ":[[40,8820000],[110,24199000]]},"auction_fills":{"open":{"XYZ":[[0,0],[100,22000000]]}},"taken_qty":50},"13":{"fills":{"XYZ":[[0,0],[10,2199000]]},"taken_qty":10}},"closed":true},{"number":2,"prices":{"XYZ":{"arrival":219900,"last":219600,"vwap":[100,21960000],"auctions":{},"minutes":{"570":[100,21960000]},"recorded":{},"settlement":null}},"tallies":{"11":{"fills":{"XYZ":[[100,21960000],[0,0]]},"taken_qty":100},"13":{"fills":{"XYZ":[[0,0],[100,21960000]]}}},"closed":false}],"last_sales":{"XYZ":219600},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{"XYZ":"continuous"},"best":{"XYZ":[219500,null]},"true_values":{},"roles":{},"positions":{"11":{"XYZ":[220,48358000]},"12":{"XYZ":[-70,-15399000]},"13":{"XYZ":[-110,-24159000]}},"quoting_since":{},"quotes":{}},"announcer":null,"console":{"prevented":1,"traded":1,"latest":[{"number":1,"time":34200,"symbol":"XYZ","event":{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"},"rejection":null},{"number":2,"time":34200,"symbol":"XYZ","event":{"type":"trade","buy_id":"11:a1","sell_id":"11:a3","qty":50,"price":220000,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell","self_trade":{"level":"party","identifier":"trader-11","why":"unmarked","buy_level":"mpid"}},"rejection":null}]},"projector":"anonymous"}}',2);
INSERT INTO "markets_savedstate" VALUES(37,2,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":16,"stakes":[],"orders":[["11:fix1",["TRAD","TRAD","TRAD-7K8EHA","trader-11","",""],"buy",true,215000,{},100,null,null,null,false,false,0,100,215000,16,"book",null,null,null]],"used_ids":null}},"ended":[]}',2);
INSERT INTO "markets_savedstate" VALUES(38,2,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":17,"stakes":[],"orders":[["12:bin1",["TRA0","TRA0","binary-4","trader-12","",""],"buy",true,214000,{},100,null,null,null,false,false,0,100,214000,17,"book",null,null,null]],"used_ids":null}},"ended":[]}',2);
CREATE TABLE "markets_seat" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(32) NOT NULL UNIQUE, "token_digest" varchar(64) NOT NULL, "claimed" bool NOT NULL, "vacant" bool NOT NULL, "robot" bool NOT NULL, "muted" bool NOT NULL, "removed" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "trader_id" bigint NOT NULL REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "role" varchar(20) NOT NULL, "joined_from" varchar(64) NOT NULL, CONSTRAINT "one_seat_per_trader" UNIQUE ("market_id", "trader_id"));
INSERT INTO "markets_seat" VALUES(1,'4kqM33HCseu8dnwukiy35Q','',0,1,0,0,0,1,1,'','');
INSERT INTO "markets_seat" VALUES(2,'CHezn4M4ZlbX83XQUbeOLw','',0,1,0,0,0,1,2,'','');
INSERT INTO "markets_seat" VALUES(3,'wk1JnMisca4n4JmfoKoffA','',0,1,0,0,0,1,3,'','');
INSERT INTO "markets_seat" VALUES(4,'R0sn_Y7M6K6kqRKZFC1JdA','',0,1,0,0,0,1,4,'','');
INSERT INTO "markets_seat" VALUES(5,'ki5l9rI2dxdIyZyl96UYcg','',0,0,1,0,0,1,5,'robot:0','');
INSERT INTO "markets_seat" VALUES(6,'sPcnVk80sV7Pj2JWtvkwlA','',0,0,1,0,0,1,6,'robot:1','');
INSERT INTO "markets_seat" VALUES(7,'ycUEtQtABdu5kEQ7iMZ80Q','',0,0,1,0,0,1,7,'robot:2','');
INSERT INTO "markets_seat" VALUES(8,'92o3TGzlhXGw4TLxluLahA','',0,0,1,0,0,1,8,'robot:3','');
INSERT INTO "markets_seat" VALUES(9,'Cgjb_K54FXn08FisEw8xYg','',0,0,1,0,0,1,9,'robot:4','');
INSERT INTO "markets_seat" VALUES(10,'ymo9d3Tz1uy7qi-etUJ5sg','',0,0,1,0,0,1,10,'robot:5','');
INSERT INTO "markets_seat" VALUES(11,'UtQYFHbvYn-V8Smni6vWDg','093caec225ef972ad4469b7b44d835f16a8b1ef26e3355637bdeba4ff2431bbf',1,0,0,0,0,2,11,'','');
INSERT INTO "markets_seat" VALUES(12,'O3uu6VB_9OwgS8xDG_Nc_w','41929f9f781ce6db3cfd5c43fd6f65886aa1ca622a9888d1ec524a56d76af3e5',1,0,0,0,0,2,12,'','');
INSERT INTO "markets_seat" VALUES(13,'6WQiSKt3Gk4ip5UwgOs4xQ','4f8e843268a2d6f54cccf18f15ea46986551e5c70e357cdb550c60e317721a8a',1,0,0,0,0,2,13,'','');
INSERT INTO "markets_seat" VALUES(14,'stuQscB-rWMxeGKJ5XTuVw','',0,0,1,0,1,3,16,'','');
INSERT INTO "markets_seat" VALUES(15,'oFHOy7BHe3zI4Sz0Rg2dRA','',0,0,1,0,0,3,17,'desk:1','');
INSERT INTO "markets_seat" VALUES(16,'q6h5iIDik9dXCHIPImZ8VQ','',0,0,1,0,0,3,18,'desk:2','');
INSERT INTO "markets_seat" VALUES(17,'2OlFjJCsnbddQZVM39SUdA','',0,0,1,0,0,3,19,'desk:3','');
INSERT INTO "markets_seat" VALUES(18,'aL0-BwT3EmheNlGAVxBFmg','',0,0,1,0,0,3,20,'desk:4','');
INSERT INTO "markets_seat" VALUES(19,'150eyxLLJyYId65I2M579w','',0,0,1,0,0,3,21,'desk:5','');
INSERT INTO "markets_seat" VALUES(20,'7sL0HVkMPz85PqhTbV4mUQ','',0,0,1,0,0,3,22,'desk:6','');
INSERT INTO "markets_seat" VALUES(21,'NxERoueKgnMyqM-en7GaAA','',0,0,1,0,0,3,23,'desk:7','');
INSERT INTO "markets_seat" VALUES(22,'nDQzjF_GeouPeBW-DdgsAw','',0,0,1,0,0,3,24,'desk:8','');
INSERT INTO "markets_seat" VALUES(23,'T-5I7_g0EN7eqQXVoG4-AA','',0,0,1,0,0,3,25,'desk:9','');
INSERT INTO "markets_seat" VALUES(24,'sGnawhlTxML5ddke7OliEw','',0,0,1,0,0,3,26,'desk:10','');
INSERT INTO "markets_seat" VALUES(25,'0791GCV91ax1c27RVwXSkw','',0,0,1,0,0,3,27,'desk:11','');
INSERT INTO "markets_seat" VALUES(26,'_ktAPfkadie-3Fx3Wpzieg','',0,0,1,0,0,3,28,'desk:12','');
INSERT INTO "markets_seat" VALUES(27,'FpMgvpykXd26VUQTzLnGtg','',0,0,1,0,0,3,29,'desk:13','');
INSERT INTO "markets_seat" VALUES(28,'xb_XiKQJT053DHCcBO7KvA','',0,0,1,0,0,3,30,'desk:14','');
INSERT INTO "markets_seat" VALUES(29,'sq-yG3DGreqvB6cVDg28Aw','',0,0,1,0,0,3,31,'desk:15','');
INSERT INTO "markets_seat" VALUES(30,'Jodu5qCQuM06hWSOZbH3CA','',0,0,1,0,0,3,32,'desk:16','');
INSERT INTO "markets_seat" VALUES(31,'vIOdHEEmaWclqqgTBDfctw','',0,0,1,0,0,3,33,'desk:17','');
INSERT INTO "markets_seat" VALUES(32,'TmJHlbpsiqyhakOSzrXIHw','',0,0,1,0,0,3,34,'desk:18','');
INSERT INTO "markets_seat" VALUES(33,'0BUx6XZocw0uwEDbVI6Saw','',0,0,1,0,0,3,35,'desk:19','');
INSERT INTO "markets_seat" VALUES(34,'_v2rb7vUjaMDXLQxPMI1BA','',0,0,1,0,0,3,36,'desk:20','');
INSERT INTO "markets_seat" VALUES(35,'EuzsLTFsWF_KNHfB90ga0g','',0,0,1,0,0,3,37,'desk:21','');
INSERT INTO "markets_seat" VALUES(36,'X4zWdhWYUSz2-HGIUgmXhA','',1,0,0,0,0,3,38,'desk:0','');
INSERT INTO "markets_seat" VALUES(37,'aortBPmLf-TCBvGytFSDOQ','',0,0,1,0,0,4,39,'robot:0','');
INSERT INTO "markets_seat" VALUES(38,'sGrGrCJgFNCwsAAa-eYzag','',0,0,1,0,0,4,40,'robot:1','');
INSERT INTO "markets_seat" VALUES(39,'KRxrYyfBPJnNaAedZYpzvg','',0,0,1,0,0,4,41,'robot:2','');
INSERT INTO "markets_seat" VALUES(40,'hfbVLeA-01WfdRBBaSwVKQ','',0,0,1,0,1,4,42,'','');
INSERT INTO "markets_seat" VALUES(41,'zSBXI1SS0YrGR-tDqUu-3Q','',0,0,1,0,0,4,43,'desk:1','');
INSERT INTO "markets_seat" VALUES(42,'cYb4AYpD5tQeX0mRkdR-yA','',0,0,1,0,0,4,44,'desk:2','');
INSERT INTO "markets_seat" VALUES(43,'3Ei9iRuyH1Lkkupx-K4KZw','',0,0,1,0,0,4,45,'desk:3','');
INSERT INTO "markets_seat" VALUES(44,'zH5mBendERP88LTDdC2CAA','',0,0,1,0,0,4,46,'desk:4','');
INSERT INTO "markets_seat" VALUES(45,'kYXcaSDkO3s8lUpJlFYPcA','',0,0,1,0,0,4,47,'desk:5','');
INSERT INTO "markets_seat" VALUES(46,'zLqMXLBPjPrU3ASdxOQw7w','',1,0,0,0,0,4,48,'desk:0','');
INSERT INTO "markets_seat" VALUES(47,'D5ZBWSyvxyuFLsAkkgqn9A','',0,0,1,0,0,5,49,'robot:0','');
INSERT INTO "markets_seat" VALUES(48,'Nti32yBgPh-p-PY5GUEf1w','',0,0,1,0,0,5,50,'robot:1','');
INSERT INTO "markets_seat" VALUES(49,'1PWonm9KsyNvP8kGyL4xEA','',0,0,1,0,0,5,51,'robot:2','');
INSERT INTO "markets_seat" VALUES(50,'ca0wDP09RuNCQDhMSPzpqw','',0,0,1,0,1,5,52,'','');
INSERT INTO "markets_seat" VALUES(51,'N-_RUW_qENoEzFo33cbPIg','',0,0,1,0,0,5,53,'desk:1','');
INSERT INTO "markets_seat" VALUES(52,'60PddRQp1Jn8NkqxTtgaGQ','',1,0,0,0,0,5,54,'desk:0','');
INSERT INTO "markets_seat" VALUES(53,'QUV0pkvv6pAHJrU7FN_wNg','',0,0,1,0,0,6,55,'robot:0','');
INSERT INTO "markets_seat" VALUES(54,'xyrVkC2VPGIJQIt851PnCQ','',1,0,0,0,0,6,56,'desk:0','');
INSERT INTO "markets_seat" VALUES(55,'FTmh9dMMDTznEKoHL86qdw','',0,0,1,0,0,7,57,'robot:0','');
INSERT INTO "markets_seat" VALUES(56,'PYhiV-i90ewsjw5kT-wX7w','',0,0,1,0,0,7,58,'robot:1','');
INSERT INTO "markets_seat" VALUES(57,'u9WGOVoSozJ_9HEHNB6SHw','',0,0,1,0,0,7,59,'robot:2','');
INSERT INTO "markets_seat" VALUES(58,'1RtUtQAafj8LxvmI_Yv8eg','',0,0,1,0,1,7,60,'','');
INSERT INTO "markets_seat" VALUES(59,'jAR0iUZkJNHt6E0rOAk19Q','',0,0,1,0,0,7,61,'desk:1','');
INSERT INTO "markets_seat" VALUES(60,'xwhgUNCSe09WXgaXsHAibA','',0,0,1,0,0,7,62,'desk:2','');
INSERT INTO "markets_seat" VALUES(61,'jDuN01WZj94c7n5xpjpuOg','',0,0,1,0,0,7,63,'desk:3','');
INSERT INTO "markets_seat" VALUES(62,'dBG8qL4Qn3wCc0_H1kGGew','',0,0,1,0,0,7,64,'desk:4','');
INSERT INTO "markets_seat" VALUES(63,'wgUmnVZ20tA0rbMUFUhTlg','',0,0,1,0,0,7,65,'desk:5','');
INSERT INTO "markets_seat" VALUES(64,'wHtFAxwk9xzJpDagFcL5oA','',1,0,0,0,0,7,66,'desk:0','');
CREATE TABLE "markets_symbol" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(8) NOT NULL, "previous_close" decimal NOT NULL, "luld_tier" smallint unsigned NULL CHECK ("luld_tier" >= 0), "collar_percent" decimal NULL, "price_test" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "protect_percent" decimal NULL, CONSTRAINT "one_symbol_per_market" UNIQUE ("market_id", "name"));
INSERT INTO "markets_symbol" VALUES(1,'XYZ',22,1,10,1,1,10);
INSERT INTO "markets_symbol" VALUES(2,'XYZ',22,1,2,1,2,NULL);
INSERT INTO "markets_symbol" VALUES(3,'UNIT',1.4,NULL,NULL,0,3,NULL);
INSERT INTO "markets_symbol" VALUES(4,'XYZ',22,1,10,0,4,10);
INSERT INTO "markets_symbol" VALUES(5,'XYZ',50,1,10,0,5,10);
INSERT INTO "markets_symbol" VALUES(6,'XYZ',22,NULL,NULL,0,6,NULL);
INSERT INTO "markets_symbol" VALUES(7,'XYZ',50,2,25,0,7,25);
CREATE TABLE "participants_clientid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(12) NOT NULL, "name" varchar(100) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_client_id_per_market" UNIQUE ("market_id", "code"));
INSERT INTO "participants_clientid" VALUES(1,'FUNDHRBR','',3,4);
CREATE TABLE "participants_course" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL);
INSERT INTO "participants_course" VALUES(1,'Demo course');
INSERT INTO "participants_course" VALUES(2,'Plain market 5T2RMH');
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
INSERT INTO "participants_firm" VALUES(5,'Robot noise trader 2','ROB0','','','',1,1);
INSERT INTO "participants_firm" VALUES(6,'Robot noise trader 3','ROB1','','','',1,1);
INSERT INTO "participants_firm" VALUES(7,'Robot noise trader 4','ROB2','','','',1,1);
INSERT INTO "participants_firm" VALUES(8,'Robot informed trader 5','ROB3','','','',1,1);
INSERT INTO "participants_firm" VALUES(9,'Robot momentum trader 6','ROB4','','','',1,1);
INSERT INTO "participants_firm" VALUES(10,'Trader 1','TRAD','','','',2,NULL);
INSERT INTO "participants_firm" VALUES(11,'Trader 2','TRA0','','','',2,NULL);
INSERT INTO "participants_firm" VALUES(12,'Trader 3','TRA1','','','',2,NULL);
INSERT INTO "participants_firm" VALUES(13,'Red','REDX','','','',3,NULL);
INSERT INTO "participants_firm" VALUES(14,'Blue','BLUE','','','',3,NULL);
INSERT INTO "participants_firm" VALUES(15,'Buyer','BUYR','','','',3,3);
INSERT INTO "participants_firm" VALUES(16,'Seller','SELR','','','',3,3);
INSERT INTO "participants_firm" VALUES(17,'Buyer 2','BUY0','','','',3,3);
INSERT INTO "participants_firm" VALUES(18,'Seller 2','SEL0','','','',3,3);
INSERT INTO "participants_firm" VALUES(19,'Buyer 3','BUY1','','','',3,3);
INSERT INTO "participants_firm" VALUES(20,'Seller 3','SEL1','','','',3,3);
INSERT INTO "participants_firm" VALUES(21,'Buyer 4','BUY2','','','',3,3);
INSERT INTO "participants_firm" VALUES(22,'Seller 4','SEL2','','','',3,3);
INSERT INTO "participants_firm" VALUES(23,'Buyer 5','BUY3','','','',3,3);
INSERT INTO "participants_firm" VALUES(24,'Seller 5','SEL3','','','',3,3);
INSERT INTO "participants_firm" VALUES(25,'Buyer 6','BUY4','','','',3,3);
INSERT INTO "participants_firm" VALUES(26,'Seller 6','SEL4','','','',3,3);
INSERT INTO "participants_firm" VALUES(27,'Buyer 7','BUY5','','','',3,3);
INSERT INTO "participants_firm" VALUES(28,'Seller 7','SEL5','','','',3,3);
INSERT INTO "participants_firm" VALUES(29,'Buyer 8','BUY6','','','',3,3);
INSERT INTO "participants_firm" VALUES(30,'Seller 8','SEL6','','','',3,3);
INSERT INTO "participants_firm" VALUES(31,'Buyer 9','BUY7','','','',3,3);
INSERT INTO "participants_firm" VALUES(32,'Seller 9','SEL7','','','',3,3);
INSERT INTO "participants_firm" VALUES(33,'Buyer 10','BUY8','','','',3,3);
INSERT INTO "participants_firm" VALUES(34,'Seller 10','SEL8','','','',3,3);
INSERT INTO "participants_firm" VALUES(35,'Buyer 11','BUY9','','','',3,3);
INSERT INTO "participants_firm" VALUES(36,'Seller 11','SEL9','','','',3,3);
INSERT INTO "participants_firm" VALUES(37,'Robot market maker 1','ROBO','','','',3,4);
INSERT INTO "participants_firm" VALUES(38,'Robot noise trader 2','ROB0','','','',3,4);
INSERT INTO "participants_firm" VALUES(39,'Robot informed trader 3','ROB1','','','',3,4);
INSERT INTO "participants_firm" VALUES(40,'Harbor Holdings','HRBR','','','',3,4);
INSERT INTO "participants_firm" VALUES(41,'Keel Trading','KEEL','','','',3,4);
INSERT INTO "participants_firm" VALUES(42,'Mast Capital','MAST','','','',3,4);
INSERT INTO "participants_firm" VALUES(43,'North Brokers','NRTH','','','',3,4);
INSERT INTO "participants_firm" VALUES(44,'South Brokers','STHB','','','',3,4);
INSERT INTO "participants_firm" VALUES(45,'Robot market maker 1','ROBO','','','',3,5);
INSERT INTO "participants_firm" VALUES(46,'Robot order flow 2','ROB0','','','',3,5);
INSERT INTO "participants_firm" VALUES(47,'Robot order flow 3','ROB1','','','',3,5);
INSERT INTO "participants_firm" VALUES(48,'Lakeside Brokers','LAKE','','','',3,5);
INSERT INTO "participants_firm" VALUES(49,'Hillside Brokers','HILL','','','',3,5);
INSERT INTO "participants_firm" VALUES(50,'Robot market maker 1','ROBO','','','',3,6);
INSERT INTO "participants_firm" VALUES(51,'Solo','SOLO','','','',3,6);
INSERT INTO "participants_firm" VALUES(52,'Robot market maker 1','ROBO','','','',3,7);
INSERT INTO "participants_firm" VALUES(53,'Robot noise trader 2','ROB0','','','',3,7);
INSERT INTO "participants_firm" VALUES(54,'Robot noise trader 3','ROB1','','','',3,7);
INSERT INTO "participants_firm" VALUES(55,'Insight Partners','INST','','','',3,7);
INSERT INTO "participants_firm" VALUES(56,'Insight Partners 2','INS0','','','',3,7);
INSERT INTO "participants_firm" VALUES(57,'Insight Partners 3','INS1','','','',3,7);
INSERT INTO "participants_firm" VALUES(58,'Insight Partners 4','INS2','','','',3,7);
INSERT INTO "participants_firm" VALUES(59,'Insight Partners 5','INS3','','','',3,7);
INSERT INTO "participants_firm" VALUES(60,'Insight Partners 6','INS4','','','',3,7);
CREATE TABLE "participants_invitation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "participants_mpid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "firm_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_mpid_per_market" UNIQUE ("market_id", "code"));
INSERT INTO "participants_mpid" VALUES(1,'ACME',1,1,NULL);
INSERT INTO "participants_mpid" VALUES(2,'ACMD',1,2,NULL);
INSERT INTO "participants_mpid" VALUES(3,'RIVL',1,3,NULL);
INSERT INTO "participants_mpid" VALUES(4,'ROBO',1,4,1);
INSERT INTO "participants_mpid" VALUES(5,'ROB0',1,5,1);
INSERT INTO "participants_mpid" VALUES(6,'ROB1',1,6,1);
INSERT INTO "participants_mpid" VALUES(7,'ROB2',1,7,1);
INSERT INTO "participants_mpid" VALUES(8,'ROB3',1,8,1);
INSERT INTO "participants_mpid" VALUES(9,'ROB4',1,9,1);
INSERT INTO "participants_mpid" VALUES(10,'TRAD',2,10,NULL);
INSERT INTO "participants_mpid" VALUES(11,'TRA0',2,11,NULL);
INSERT INTO "participants_mpid" VALUES(12,'TRA1',2,12,NULL);
INSERT INTO "participants_mpid" VALUES(13,'REDX',3,13,NULL);
INSERT INTO "participants_mpid" VALUES(14,'BLUE',3,14,NULL);
INSERT INTO "participants_mpid" VALUES(15,'BUYR',3,15,3);
INSERT INTO "participants_mpid" VALUES(16,'SELR',3,16,3);
INSERT INTO "participants_mpid" VALUES(17,'BUY0',3,17,3);
INSERT INTO "participants_mpid" VALUES(18,'SEL0',3,18,3);
INSERT INTO "participants_mpid" VALUES(19,'BUY1',3,19,3);
INSERT INTO "participants_mpid" VALUES(20,'SEL1',3,20,3);
INSERT INTO "participants_mpid" VALUES(21,'BUY2',3,21,3);
INSERT INTO "participants_mpid" VALUES(22,'SEL2',3,22,3);
INSERT INTO "participants_mpid" VALUES(23,'BUY3',3,23,3);
INSERT INTO "participants_mpid" VALUES(24,'SEL3',3,24,3);
INSERT INTO "participants_mpid" VALUES(25,'BUY4',3,25,3);
INSERT INTO "participants_mpid" VALUES(26,'SEL4',3,26,3);
INSERT INTO "participants_mpid" VALUES(27,'BUY5',3,27,3);
INSERT INTO "participants_mpid" VALUES(28,'SEL5',3,28,3);
INSERT INTO "participants_mpid" VALUES(29,'BUY6',3,29,3);
INSERT INTO "participants_mpid" VALUES(30,'SEL6',3,30,3);
INSERT INTO "participants_mpid" VALUES(31,'BUY7',3,31,3);
INSERT INTO "participants_mpid" VALUES(32,'SEL7',3,32,3);
INSERT INTO "participants_mpid" VALUES(33,'BUY8',3,33,3);
INSERT INTO "participants_mpid" VALUES(34,'SEL8',3,34,3);
INSERT INTO "participants_mpid" VALUES(35,'BUY9',3,35,3);
INSERT INTO "participants_mpid" VALUES(36,'SEL9',3,36,3);
INSERT INTO "participants_mpid" VALUES(37,'ROBO',3,37,4);
INSERT INTO "participants_mpid" VALUES(38,'ROB0',3,38,4);
INSERT INTO "participants_mpid" VALUES(39,'ROB1',3,39,4);
INSERT INTO "participants_mpid" VALUES(40,'HRBR',3,40,4);
INSERT INTO "participants_mpid" VALUES(41,'KEEL',3,41,4);
INSERT INTO "participants_mpid" VALUES(42,'MAST',3,42,4);
INSERT INTO "participants_mpid" VALUES(43,'NRTH',3,43,4);
INSERT INTO "participants_mpid" VALUES(44,'STHB',3,44,4);
INSERT INTO "participants_mpid" VALUES(45,'ROBO',3,45,5);
INSERT INTO "participants_mpid" VALUES(46,'ROB0',3,46,5);
INSERT INTO "participants_mpid" VALUES(47,'ROB1',3,47,5);
INSERT INTO "participants_mpid" VALUES(48,'LAKE',3,48,5);
INSERT INTO "participants_mpid" VALUES(49,'HILL',3,49,5);
INSERT INTO "participants_mpid" VALUES(50,'ROBO',3,50,6);
INSERT INTO "participants_mpid" VALUES(51,'SOLO',3,51,6);
INSERT INTO "participants_mpid" VALUES(52,'ROBO',3,52,7);
INSERT INTO "participants_mpid" VALUES(53,'ROB0',3,53,7);
INSERT INTO "participants_mpid" VALUES(54,'ROB1',3,54,7);
INSERT INTO "participants_mpid" VALUES(55,'INST',3,55,7);
INSERT INTO "participants_mpid" VALUES(56,'INS0',3,56,7);
INSERT INTO "participants_mpid" VALUES(57,'INS1',3,57,7);
INSERT INTO "participants_mpid" VALUES(58,'INS2',3,58,7);
INSERT INTO "participants_mpid" VALUES(59,'INS3',3,59,7);
INSERT INTO "participants_mpid" VALUES(60,'INS4',3,60,7);
CREATE TABLE "participants_signinlink" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "participants_signinlink" VALUES(2,'ab85f0c860ebd1357d92462790a0f453eaa6613ee0d278378dd9df4941ab4fff','2026-12-31 14:38:25.130597',1);
CREATE TABLE "participants_stake" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "percent" decimal NOT NULL, "control" bool NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "owned_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_stake_per_pair" UNIQUE ("owner_id", "owned_id"), CONSTRAINT "no_firm_owns_itself" CHECK (NOT ("owner_id" = ("owned_id"))));
INSERT INTO "participants_stake" VALUES(1,80,0,1,2,1,NULL);
INSERT INTO "participants_stake" VALUES(2,75,0,3,41,40,4);
INSERT INTO "participants_stake" VALUES(3,74,0,3,42,40,4);
CREATE TABLE "participants_subidentifier" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "mpid_id" bigint NOT NULL REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_sub_per_mpid" UNIQUE ("mpid_id", "code"));
INSERT INTO "participants_subidentifier" VALUES(1,'INDX',3,40,4);
INSERT INTO "participants_subidentifier" VALUES(2,'ARB',3,40,4);
CREATE TABLE "participants_trader" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "party" varchar(20) NOT NULL, "badge" varchar(4) NOT NULL, "client_id" bigint NULL REFERENCES "participants_clientid" ("id") DEFERRABLE INITIALLY DEFERRED, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "mpid_id" bigint NOT NULL REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED, "sub_id" bigint NULL REFERENCES "participants_subidentifier" ("id") DEFERRABLE INITIALLY DEFERRED, "follows_id" bigint NULL REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "party_number" bigint NULL);
INSERT INTO "participants_trader" VALUES(1,'Acme desk 1 (vacant)','','',NULL,1,1,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(2,'Acme desk 2 (vacant)','','',NULL,1,1,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(3,'Affiliate (vacant)','','',NULL,1,2,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(4,'Rival (vacant)','','',NULL,1,3,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(5,'Robot market maker 1','','',NULL,1,4,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(6,'Robot noise trader 2','','',NULL,1,5,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(7,'Robot noise trader 3','','',NULL,1,6,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(8,'Robot noise trader 4','','',NULL,1,7,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(9,'Robot informed trader 5','','',NULL,1,8,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(10,'Robot momentum trader 6','','',NULL,1,9,NULL,NULL,1,NULL);
INSERT INTO "participants_trader" VALUES(11,'Trader 1','','',NULL,2,10,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(12,'Trader 2','','',NULL,2,11,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(13,'Trader 3','','',NULL,2,12,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(14,'Zoë Álvarez','','',NULL,3,13,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(15,'Li Lei','','',NULL,3,14,NULL,NULL,NULL,NULL);
INSERT INTO "participants_trader" VALUES(16,'Robot at desk 1','','',NULL,3,15,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(17,'Robot at desk 2','','',NULL,3,16,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(18,'Robot at desk 3','','',NULL,3,17,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(19,'Robot at desk 4','','',NULL,3,18,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(20,'Robot at desk 5','','',NULL,3,19,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(21,'Robot at desk 6','','',NULL,3,20,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(22,'Robot at desk 7','','',NULL,3,21,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(23,'Robot at desk 8','','',NULL,3,22,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(24,'Robot at desk 9','','',NULL,3,23,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(25,'Robot at desk 10','','',NULL,3,24,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(26,'Robot at desk 11','','',NULL,3,25,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(27,'Robot at desk 12','','',NULL,3,26,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(28,'Robot at desk 13','','',NULL,3,27,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(29,'Robot at desk 14','','',NULL,3,28,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(30,'Robot at desk 15','','',NULL,3,29,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(31,'Robot at desk 16','','',NULL,3,30,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(32,'Robot at desk 17','','',NULL,3,31,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(33,'Robot at desk 18','','',NULL,3,32,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(34,'Robot at desk 19','','',NULL,3,33,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(35,'Robot at desk 20','','',NULL,3,34,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(36,'Robot at desk 21','','',NULL,3,35,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(37,'Robot at desk 22','','',NULL,3,36,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(38,'Zoë Álvarez','','',NULL,3,15,NULL,NULL,3,NULL);
INSERT INTO "participants_trader" VALUES(39,'Robot market maker 1','','',NULL,3,37,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(40,'Robot noise trader 2','','',NULL,3,38,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(41,'Robot informed trader 3','','',NULL,3,39,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(42,'Robot at desk 1','','',NULL,3,40,1,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(43,'Robot at desk 2','','',NULL,3,40,2,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(44,'Robot at desk 3','','',NULL,3,41,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(45,'Robot at desk 4','','',NULL,3,42,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(46,'Robot at desk 5','','',1,3,43,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(47,'Robot at desk 6','','',1,3,44,NULL,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(48,'Zoë Álvarez','','',NULL,3,40,1,NULL,4,NULL);
INSERT INTO "participants_trader" VALUES(49,'Robot market maker 1','','',NULL,3,45,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(50,'Robot order flow 2','','',NULL,3,46,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(51,'Robot order flow 3','','',NULL,3,47,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(52,'Robot at desk 1','','',NULL,3,48,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(53,'Robot at desk 2','','',NULL,3,49,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(54,'Zoë Álvarez','','',NULL,3,48,NULL,NULL,5,NULL);
INSERT INTO "participants_trader" VALUES(55,'Robot market maker 1','','',NULL,3,50,NULL,NULL,6,NULL);
INSERT INTO "participants_trader" VALUES(56,'Zoë Álvarez','','',NULL,3,51,NULL,NULL,6,NULL);
INSERT INTO "participants_trader" VALUES(57,'Robot market maker 1','','',NULL,3,52,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(58,'Robot noise trader 2','','',NULL,3,53,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(59,'Robot noise trader 3','','',NULL,3,54,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(60,'Robot at desk 1','','',NULL,3,55,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(61,'Robot at desk 2','','',NULL,3,56,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(62,'Robot at desk 3','','',NULL,3,57,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(63,'Robot at desk 4','','',NULL,3,58,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(64,'Robot at desk 5','','',NULL,3,59,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(65,'Robot at desk 6','','',NULL,3,60,NULL,NULL,7,NULL);
INSERT INTO "participants_trader" VALUES(66,'Li Lei','','',NULL,3,55,NULL,NULL,7,NULL);
CREATE TABLE "reports_column" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "basis" varchar(20) NOT NULL, "points" decimal NOT NULL, "counted" bool NOT NULL, "homework_id" bigint NULL UNIQUE REFERENCES "classroom_homework" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "reports_column" VALUES(1,'',10,1,1,NULL);
CREATE TABLE "reports_gradebook" ("course_id" bigint NOT NULL PRIMARY KEY REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "drop_lowest" smallint unsigned NOT NULL CHECK ("drop_lowest" >= 0), "lowest_percent" smallint unsigned NOT NULL CHECK ("lowest_percent" >= 0));
CREATE TABLE "reports_override" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "points" decimal NULL, "column_id" bigint NOT NULL REFERENCES "reports_column" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_override" UNIQUE ("column_id", "student_id"));
INSERT INTO "reports_override" VALUES(1,7,1,2);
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
CREATE INDEX "markets_seat_token_digest_d6cf5eb3" ON "markets_seat" ("token_digest");
CREATE INDEX "markets_seat_market_id_9aba4f62" ON "markets_seat" ("market_id");
CREATE INDEX "markets_seat_trader_id_0860807c" ON "markets_seat" ("trader_id");
CREATE INDEX "markets_market_course_id_cf58085c" ON "markets_market" ("course_id");
CREATE INDEX "classroom_dealtfirm_market_id_5f59295e" ON "classroom_dealtfirm" ("market_id");
CREATE INDEX "classroom_dealtfirm_mpid_id_a6b051fb" ON "classroom_dealtfirm" ("mpid_id");
CREATE INDEX "classroom_attendance_market_id_10f3703c" ON "classroom_attendance" ("market_id");
CREATE INDEX "classroom_attendance_student_id_0dc30b74" ON "classroom_attendance" ("student_id");
CREATE INDEX "classroom_homework_course_id_3de24f0b" ON "classroom_homework" ("course_id");
CREATE INDEX "classroom_attempt_student_id_a4dc81cd" ON "classroom_attempt" ("student_id");
CREATE INDEX "classroom_attempt_homework_id_b05c8a02" ON "classroom_attempt" ("homework_id");
CREATE INDEX "classroom_ownlesson_course_id_d3a2e4f1" ON "classroom_ownlesson" ("course_id");
CREATE INDEX "classroom_student_course_id_a7bb2156" ON "classroom_student" ("course_id");
CREATE INDEX "gateways_login_firm_id_96a577ab" ON "gateways_login" ("firm_id");
CREATE INDEX "gateways_login_market_id_a6c82832" ON "gateways_login" ("market_id");
CREATE INDEX "gateways_login_seat_id_fd67b50a" ON "gateways_login" ("seat_id");
CREATE INDEX "gateways_progress_holder_c36526a0" ON "gateways_progress" ("holder");
CREATE INDEX "reports_override_column_id_81ea441c" ON "reports_override" ("column_id");
CREATE INDEX "reports_override_student_id_ebf6be01" ON "reports_override" ("student_id");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',48);
INSERT INTO "sqlite_sequence" VALUES('django_admin_log',0);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',50);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',200);
INSERT INTO "sqlite_sequence" VALUES('auth_group',0);
INSERT INTO "sqlite_sequence" VALUES('auth_user',1);
INSERT INTO "sqlite_sequence" VALUES('axes_accessattempt',0);
INSERT INTO "sqlite_sequence" VALUES('axes_accesslog',0);
INSERT INTO "sqlite_sequence" VALUES('participants_stake',3);
INSERT INTO "sqlite_sequence" VALUES('participants_subidentifier',2);
INSERT INTO "sqlite_sequence" VALUES('participants_clientid',1);
INSERT INTO "sqlite_sequence" VALUES('participants_firm',60);
INSERT INTO "sqlite_sequence" VALUES('participants_mpid',60);
INSERT INTO "sqlite_sequence" VALUES('markets_seat',64);
INSERT INTO "sqlite_sequence" VALUES('markets_market',7);
INSERT INTO "sqlite_sequence" VALUES('classroom_student',2);
INSERT INTO "sqlite_sequence" VALUES('participants_signinlink',2);
INSERT INTO "sqlite_sequence" VALUES('participants_course',3);
INSERT INTO "sqlite_sequence" VALUES('participants_course_instructors',3);
INSERT INTO "sqlite_sequence" VALUES('markets_symbol',7);
INSERT INTO "sqlite_sequence" VALUES('participants_trader',66);
INSERT INTO "sqlite_sequence" VALUES('gateways_login',6);
INSERT INTO "sqlite_sequence" VALUES('classroom_groupfirm',2);
INSERT INTO "sqlite_sequence" VALUES('classroom_lessonrun',5);
INSERT INTO "sqlite_sequence" VALUES('classroom_dealtfirm',36);
INSERT INTO "sqlite_sequence" VALUES('classroom_attendance',5);
INSERT INTO "sqlite_sequence" VALUES('classroom_flowfile',1);
INSERT INTO "sqlite_sequence" VALUES('classroom_ownlesson',1);
INSERT INTO "sqlite_sequence" VALUES('classroom_homework',2);
INSERT INTO "sqlite_sequence" VALUES('classroom_attempt',2);
INSERT INTO "sqlite_sequence" VALUES('reports_column',1);
INSERT INTO "sqlite_sequence" VALUES('reports_override',1);
COMMIT;
