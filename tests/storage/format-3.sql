BEGIN TRANSACTION;
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES(1,1,'add_act','Can add act');
INSERT INTO "auth_permission" VALUES(2,1,'change_act','Can change act');
INSERT INTO "auth_permission" VALUES(3,1,'delete_act','Can delete act');
INSERT INTO "auth_permission" VALUES(4,1,'view_act','Can view act');
INSERT INTO "auth_permission" VALUES(5,2,'add_course','Can add course');
INSERT INTO "auth_permission" VALUES(6,2,'change_course','Can change course');
INSERT INTO "auth_permission" VALUES(7,2,'delete_course','Can delete course');
INSERT INTO "auth_permission" VALUES(8,2,'view_course','Can view course');
INSERT INTO "auth_permission" VALUES(9,3,'add_signinlink','Can add sign in link');
INSERT INTO "auth_permission" VALUES(10,3,'change_signinlink','Can change sign in link');
INSERT INTO "auth_permission" VALUES(11,3,'delete_signinlink','Can delete sign in link');
INSERT INTO "auth_permission" VALUES(12,3,'view_signinlink','Can view sign in link');
INSERT INTO "auth_permission" VALUES(13,4,'add_invitation','Can add invitation');
INSERT INTO "auth_permission" VALUES(14,4,'change_invitation','Can change invitation');
INSERT INTO "auth_permission" VALUES(15,4,'delete_invitation','Can delete invitation');
INSERT INTO "auth_permission" VALUES(16,4,'view_invitation','Can view invitation');
INSERT INTO "auth_permission" VALUES(17,5,'add_firm','Can add firm');
INSERT INTO "auth_permission" VALUES(18,5,'change_firm','Can change firm');
INSERT INTO "auth_permission" VALUES(19,5,'delete_firm','Can delete firm');
INSERT INTO "auth_permission" VALUES(20,5,'view_firm','Can view firm');
INSERT INTO "auth_permission" VALUES(21,6,'add_stake','Can add stake');
INSERT INTO "auth_permission" VALUES(22,6,'change_stake','Can change stake');
INSERT INTO "auth_permission" VALUES(23,6,'delete_stake','Can delete stake');
INSERT INTO "auth_permission" VALUES(24,6,'view_stake','Can view stake');
INSERT INTO "auth_permission" VALUES(25,7,'add_mpid','Can add MPID');
INSERT INTO "auth_permission" VALUES(26,7,'change_mpid','Can change MPID');
INSERT INTO "auth_permission" VALUES(27,7,'delete_mpid','Can delete MPID');
INSERT INTO "auth_permission" VALUES(28,7,'view_mpid','Can view MPID');
INSERT INTO "auth_permission" VALUES(29,8,'add_subidentifier','Can add sub-identifier');
INSERT INTO "auth_permission" VALUES(30,8,'change_subidentifier','Can change sub-identifier');
INSERT INTO "auth_permission" VALUES(31,8,'delete_subidentifier','Can delete sub-identifier');
INSERT INTO "auth_permission" VALUES(32,8,'view_subidentifier','Can view sub-identifier');
INSERT INTO "auth_permission" VALUES(33,9,'add_clientid','Can add Client ID');
INSERT INTO "auth_permission" VALUES(34,9,'change_clientid','Can change Client ID');
INSERT INTO "auth_permission" VALUES(35,9,'delete_clientid','Can delete Client ID');
INSERT INTO "auth_permission" VALUES(36,9,'view_clientid','Can view Client ID');
INSERT INTO "auth_permission" VALUES(37,10,'add_trader','Can add trader');
INSERT INTO "auth_permission" VALUES(38,10,'change_trader','Can change trader');
INSERT INTO "auth_permission" VALUES(39,10,'delete_trader','Can delete trader');
INSERT INTO "auth_permission" VALUES(40,10,'view_trader','Can view trader');
INSERT INTO "auth_permission" VALUES(41,11,'add_market','Can add market');
INSERT INTO "auth_permission" VALUES(42,11,'change_market','Can change market');
INSERT INTO "auth_permission" VALUES(43,11,'delete_market','Can delete market');
INSERT INTO "auth_permission" VALUES(44,11,'view_market','Can view market');
INSERT INTO "auth_permission" VALUES(45,12,'add_symbol','Can add symbol');
INSERT INTO "auth_permission" VALUES(46,12,'change_symbol','Can change symbol');
INSERT INTO "auth_permission" VALUES(47,12,'delete_symbol','Can delete symbol');
INSERT INTO "auth_permission" VALUES(48,12,'view_symbol','Can view symbol');
INSERT INTO "auth_permission" VALUES(49,13,'add_seat','Can add seat');
INSERT INTO "auth_permission" VALUES(50,13,'change_seat','Can change seat');
INSERT INTO "auth_permission" VALUES(51,13,'delete_seat','Can delete seat');
INSERT INTO "auth_permission" VALUES(52,13,'view_seat','Can view seat');
INSERT INTO "auth_permission" VALUES(53,14,'add_ending','Can add ending');
INSERT INTO "auth_permission" VALUES(54,14,'change_ending','Can change ending');
INSERT INTO "auth_permission" VALUES(55,14,'delete_ending','Can delete ending');
INSERT INTO "auth_permission" VALUES(56,14,'view_ending','Can view ending');
INSERT INTO "auth_permission" VALUES(57,15,'add_journalentry','Can add journal entry');
INSERT INTO "auth_permission" VALUES(58,15,'change_journalentry','Can change journal entry');
INSERT INTO "auth_permission" VALUES(59,15,'delete_journalentry','Can delete journal entry');
INSERT INTO "auth_permission" VALUES(60,15,'view_journalentry','Can view journal entry');
INSERT INTO "auth_permission" VALUES(61,16,'add_journalblock','Can add journal block');
INSERT INTO "auth_permission" VALUES(62,16,'change_journalblock','Can change journal block');
INSERT INTO "auth_permission" VALUES(63,16,'delete_journalblock','Can delete journal block');
INSERT INTO "auth_permission" VALUES(64,16,'view_journalblock','Can view journal block');
INSERT INTO "auth_permission" VALUES(65,17,'add_mention','Can add mention');
INSERT INTO "auth_permission" VALUES(66,17,'change_mention','Can change mention');
INSERT INTO "auth_permission" VALUES(67,17,'delete_mention','Can delete mention');
INSERT INTO "auth_permission" VALUES(68,17,'view_mention','Can view mention');
INSERT INTO "auth_permission" VALUES(69,18,'add_savedstate','Can add saved state');
INSERT INTO "auth_permission" VALUES(70,18,'change_savedstate','Can change saved state');
INSERT INTO "auth_permission" VALUES(71,18,'delete_savedstate','Can delete saved state');
INSERT INTO "auth_permission" VALUES(72,18,'view_savedstate','Can view saved state');
INSERT INTO "auth_permission" VALUES(73,19,'add_student','Can add student');
INSERT INTO "auth_permission" VALUES(74,19,'change_student','Can change student');
INSERT INTO "auth_permission" VALUES(75,19,'delete_student','Can delete student');
INSERT INTO "auth_permission" VALUES(76,19,'view_student','Can view student');
INSERT INTO "auth_permission" VALUES(77,20,'add_groupfirm','Can add group firm');
INSERT INTO "auth_permission" VALUES(78,20,'change_groupfirm','Can change group firm');
INSERT INTO "auth_permission" VALUES(79,20,'delete_groupfirm','Can delete group firm');
INSERT INTO "auth_permission" VALUES(80,20,'view_groupfirm','Can view group firm');
INSERT INTO "auth_permission" VALUES(81,21,'add_attendance','Can add attendance');
INSERT INTO "auth_permission" VALUES(82,21,'change_attendance','Can change attendance');
INSERT INTO "auth_permission" VALUES(83,21,'delete_attendance','Can delete attendance');
INSERT INTO "auth_permission" VALUES(84,21,'view_attendance','Can view attendance');
INSERT INTO "auth_permission" VALUES(85,22,'add_detachedseat','Can add detached seat');
INSERT INTO "auth_permission" VALUES(86,22,'change_detachedseat','Can change detached seat');
INSERT INTO "auth_permission" VALUES(87,22,'delete_detachedseat','Can delete detached seat');
INSERT INTO "auth_permission" VALUES(88,22,'view_detachedseat','Can view detached seat');
INSERT INTO "auth_permission" VALUES(89,23,'add_finalroster','Can add final roster');
INSERT INTO "auth_permission" VALUES(90,23,'change_finalroster','Can change final roster');
INSERT INTO "auth_permission" VALUES(91,23,'delete_finalroster','Can delete final roster');
INSERT INTO "auth_permission" VALUES(92,23,'view_finalroster','Can view final roster');
INSERT INTO "auth_permission" VALUES(93,24,'add_ownlesson','Can add own lesson');
INSERT INTO "auth_permission" VALUES(94,24,'change_ownlesson','Can change own lesson');
INSERT INTO "auth_permission" VALUES(95,24,'delete_ownlesson','Can delete own lesson');
INSERT INTO "auth_permission" VALUES(96,24,'view_ownlesson','Can view own lesson');
INSERT INTO "auth_permission" VALUES(97,25,'add_homework','Can add homework');
INSERT INTO "auth_permission" VALUES(98,25,'change_homework','Can change homework');
INSERT INTO "auth_permission" VALUES(99,25,'delete_homework','Can delete homework');
INSERT INTO "auth_permission" VALUES(100,25,'view_homework','Can view homework');
INSERT INTO "auth_permission" VALUES(101,26,'add_attempt','Can add attempt');
INSERT INTO "auth_permission" VALUES(102,26,'change_attempt','Can change attempt');
INSERT INTO "auth_permission" VALUES(103,26,'delete_attempt','Can delete attempt');
INSERT INTO "auth_permission" VALUES(104,26,'view_attempt','Can view attempt');
INSERT INTO "auth_permission" VALUES(105,27,'add_drillattempt','Can add drill attempt');
INSERT INTO "auth_permission" VALUES(106,27,'change_drillattempt','Can change drill attempt');
INSERT INTO "auth_permission" VALUES(107,27,'delete_drillattempt','Can delete drill attempt');
INSERT INTO "auth_permission" VALUES(108,27,'view_drillattempt','Can view drill attempt');
INSERT INTO "auth_permission" VALUES(109,28,'add_lessonrun','Can add lesson run');
INSERT INTO "auth_permission" VALUES(110,28,'change_lessonrun','Can change lesson run');
INSERT INTO "auth_permission" VALUES(111,28,'delete_lessonrun','Can delete lesson run');
INSERT INTO "auth_permission" VALUES(112,28,'view_lessonrun','Can view lesson run');
INSERT INTO "auth_permission" VALUES(113,29,'add_ownmarket','Can add own market');
INSERT INTO "auth_permission" VALUES(114,29,'change_ownmarket','Can change own market');
INSERT INTO "auth_permission" VALUES(115,29,'delete_ownmarket','Can delete own market');
INSERT INTO "auth_permission" VALUES(116,29,'view_ownmarket','Can view own market');
INSERT INTO "auth_permission" VALUES(117,30,'add_flowfile','Can add flow file');
INSERT INTO "auth_permission" VALUES(118,30,'change_flowfile','Can change flow file');
INSERT INTO "auth_permission" VALUES(119,30,'delete_flowfile','Can delete flow file');
INSERT INTO "auth_permission" VALUES(120,30,'view_flowfile','Can view flow file');
INSERT INTO "auth_permission" VALUES(121,31,'add_dealtfirm','Can add dealt firm');
INSERT INTO "auth_permission" VALUES(122,31,'change_dealtfirm','Can change dealt firm');
INSERT INTO "auth_permission" VALUES(123,31,'delete_dealtfirm','Can delete dealt firm');
INSERT INTO "auth_permission" VALUES(124,31,'view_dealtfirm','Can view dealt firm');
INSERT INTO "auth_permission" VALUES(125,32,'add_savedsummary','Can add saved summary');
INSERT INTO "auth_permission" VALUES(126,32,'change_savedsummary','Can change saved summary');
INSERT INTO "auth_permission" VALUES(127,32,'delete_savedsummary','Can delete saved summary');
INSERT INTO "auth_permission" VALUES(128,32,'view_savedsummary','Can view saved summary');
INSERT INTO "auth_permission" VALUES(129,33,'add_savedbook','Can add saved book');
INSERT INTO "auth_permission" VALUES(130,33,'change_savedbook','Can change saved book');
INSERT INTO "auth_permission" VALUES(131,33,'delete_savedbook','Can delete saved book');
INSERT INTO "auth_permission" VALUES(132,33,'view_savedbook','Can view saved book');
INSERT INTO "auth_permission" VALUES(133,34,'add_gradebook','Can add gradebook');
INSERT INTO "auth_permission" VALUES(134,34,'change_gradebook','Can change gradebook');
INSERT INTO "auth_permission" VALUES(135,34,'delete_gradebook','Can delete gradebook');
INSERT INTO "auth_permission" VALUES(136,34,'view_gradebook','Can view gradebook');
INSERT INTO "auth_permission" VALUES(137,35,'add_column','Can add column');
INSERT INTO "auth_permission" VALUES(138,35,'change_column','Can change column');
INSERT INTO "auth_permission" VALUES(139,35,'delete_column','Can delete column');
INSERT INTO "auth_permission" VALUES(140,35,'view_column','Can view column');
INSERT INTO "auth_permission" VALUES(141,36,'add_override','Can add override');
INSERT INTO "auth_permission" VALUES(142,36,'change_override','Can change override');
INSERT INTO "auth_permission" VALUES(143,36,'delete_override','Can delete override');
INSERT INTO "auth_permission" VALUES(144,36,'view_override','Can view override');
INSERT INTO "auth_permission" VALUES(145,37,'add_marketresults','Can add market results');
INSERT INTO "auth_permission" VALUES(146,37,'change_marketresults','Can change market results');
INSERT INTO "auth_permission" VALUES(147,37,'delete_marketresults','Can delete market results');
INSERT INTO "auth_permission" VALUES(148,37,'view_marketresults','Can view market results');
INSERT INTO "auth_permission" VALUES(149,38,'add_result','Can add result');
INSERT INTO "auth_permission" VALUES(150,38,'change_result','Can change result');
INSERT INTO "auth_permission" VALUES(151,38,'delete_result','Can delete result');
INSERT INTO "auth_permission" VALUES(152,38,'view_result','Can view result');
INSERT INTO "auth_permission" VALUES(153,39,'add_extension','Can add extension');
INSERT INTO "auth_permission" VALUES(154,39,'change_extension','Can change extension');
INSERT INTO "auth_permission" VALUES(155,39,'delete_extension','Can delete extension');
INSERT INTO "auth_permission" VALUES(156,39,'view_extension','Can view extension');
INSERT INTO "auth_permission" VALUES(157,40,'add_change','Can add change');
INSERT INTO "auth_permission" VALUES(158,40,'change_change','Can change change');
INSERT INTO "auth_permission" VALUES(159,40,'delete_change','Can delete change');
INSERT INTO "auth_permission" VALUES(160,40,'view_change','Can view change');
INSERT INTO "auth_permission" VALUES(161,41,'add_login','Can add login');
INSERT INTO "auth_permission" VALUES(162,41,'change_login','Can change login');
INSERT INTO "auth_permission" VALUES(163,41,'delete_login','Can delete login');
INSERT INTO "auth_permission" VALUES(164,41,'view_login','Can view login');
INSERT INTO "auth_permission" VALUES(165,42,'add_fixsession','Can add FIX session');
INSERT INTO "auth_permission" VALUES(166,42,'change_fixsession','Can change FIX session');
INSERT INTO "auth_permission" VALUES(167,42,'delete_fixsession','Can delete FIX session');
INSERT INTO "auth_permission" VALUES(168,42,'view_fixsession','Can view FIX session');
INSERT INTO "auth_permission" VALUES(169,43,'add_dropcopy','Can add drop-copy session');
INSERT INTO "auth_permission" VALUES(170,43,'change_dropcopy','Can change drop-copy session');
INSERT INTO "auth_permission" VALUES(171,43,'delete_dropcopy','Can delete drop-copy session');
INSERT INTO "auth_permission" VALUES(172,43,'view_dropcopy','Can view drop-copy session');
INSERT INTO "auth_permission" VALUES(173,44,'add_binarylogin','Can add binary login');
INSERT INTO "auth_permission" VALUES(174,44,'change_binarylogin','Can change binary login');
INSERT INTO "auth_permission" VALUES(175,44,'delete_binarylogin','Can delete binary login');
INSERT INTO "auth_permission" VALUES(176,44,'view_binarylogin','Can view binary login');
INSERT INTO "auth_permission" VALUES(177,45,'add_progress','Can add progress');
INSERT INTO "auth_permission" VALUES(178,45,'change_progress','Can change progress');
INSERT INTO "auth_permission" VALUES(179,45,'delete_progress','Can delete progress');
INSERT INTO "auth_permission" VALUES(180,45,'view_progress','Can view progress');
INSERT INTO "auth_permission" VALUES(181,46,'add_sentmessage','Can add sent message');
INSERT INTO "auth_permission" VALUES(182,46,'change_sentmessage','Can change sent message');
INSERT INTO "auth_permission" VALUES(183,46,'delete_sentmessage','Can delete sent message');
INSERT INTO "auth_permission" VALUES(184,46,'view_sentmessage','Can view sent message');
INSERT INTO "auth_permission" VALUES(185,47,'add_reportedorder','Can add reported order');
INSERT INTO "auth_permission" VALUES(186,47,'change_reportedorder','Can change reported order');
INSERT INTO "auth_permission" VALUES(187,47,'delete_reportedorder','Can delete reported order');
INSERT INTO "auth_permission" VALUES(188,47,'view_reportedorder','Can view reported order');
INSERT INTO "auth_permission" VALUES(189,48,'add_usedref','Can add used ref');
INSERT INTO "auth_permission" VALUES(190,48,'change_usedref','Can change used ref');
INSERT INTO "auth_permission" VALUES(191,48,'delete_usedref','Can delete used ref');
INSERT INTO "auth_permission" VALUES(192,48,'view_usedref','Can view used ref');
INSERT INTO "auth_permission" VALUES(193,49,'add_readkey','Can add read key');
INSERT INTO "auth_permission" VALUES(194,49,'change_readkey','Can change read key');
INSERT INTO "auth_permission" VALUES(195,49,'delete_readkey','Can delete read key');
INSERT INTO "auth_permission" VALUES(196,49,'view_readkey','Can view read key');
INSERT INTO "auth_permission" VALUES(197,50,'add_accessfailurelog','Can add access failure');
INSERT INTO "auth_permission" VALUES(198,50,'change_accessfailurelog','Can change access failure');
INSERT INTO "auth_permission" VALUES(199,50,'delete_accessfailurelog','Can delete access failure');
INSERT INTO "auth_permission" VALUES(200,50,'view_accessfailurelog','Can view access failure');
INSERT INTO "auth_permission" VALUES(201,51,'add_accessattempt','Can add access attempt');
INSERT INTO "auth_permission" VALUES(202,51,'change_accessattempt','Can change access attempt');
INSERT INTO "auth_permission" VALUES(203,51,'delete_accessattempt','Can delete access attempt');
INSERT INTO "auth_permission" VALUES(204,51,'view_accessattempt','Can view access attempt');
INSERT INTO "auth_permission" VALUES(205,52,'add_accessattemptexpiration','Can add access attempt expiration');
INSERT INTO "auth_permission" VALUES(206,52,'change_accessattemptexpiration','Can change access attempt expiration');
INSERT INTO "auth_permission" VALUES(207,52,'delete_accessattemptexpiration','Can delete access attempt expiration');
INSERT INTO "auth_permission" VALUES(208,52,'view_accessattemptexpiration','Can view access attempt expiration');
INSERT INTO "auth_permission" VALUES(209,53,'add_accesslog','Can add access log');
INSERT INTO "auth_permission" VALUES(210,53,'change_accesslog','Can change access log');
INSERT INTO "auth_permission" VALUES(211,53,'delete_accesslog','Can delete access log');
INSERT INTO "auth_permission" VALUES(212,53,'view_accesslog','Can view access log');
INSERT INTO "auth_permission" VALUES(213,54,'add_logentry','Can add log entry');
INSERT INTO "auth_permission" VALUES(214,54,'change_logentry','Can change log entry');
INSERT INTO "auth_permission" VALUES(215,54,'delete_logentry','Can delete log entry');
INSERT INTO "auth_permission" VALUES(216,54,'view_logentry','Can view log entry');
INSERT INTO "auth_permission" VALUES(217,55,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(218,55,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(219,55,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(220,55,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(221,56,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(222,56,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(223,56,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(224,56,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(225,57,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(226,57,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(227,57,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(228,57,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(229,58,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(230,58,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(231,58,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(232,58,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(233,59,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(234,59,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(235,59,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(236,59,'view_session','Can view session');
CREATE TABLE "auth_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "is_superuser" bool NOT NULL, "username" varchar(150) NOT NULL UNIQUE, "last_name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "is_staff" bool NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL, "first_name" varchar(150) NOT NULL);
INSERT INTO "auth_user" VALUES(1,'pbkdf2_sha256$1000000$utJzpWnQzXtiy8UohFkNJj$Jv1+0FxTHp2Zv7W+YVqvQh7VttBw8fAEL8fGKmvNqCw=',NULL,0,'instructor','','',1,1,'2026-12-31 13:57:32.591117','');
CREATE TABLE "auth_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_user_user_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "axes_accessattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "get_data" text NOT NULL, "post_data" text NOT NULL, "failures_since_start" integer unsigned NOT NULL CHECK ("failures_since_start" >= 0));
CREATE TABLE "axes_accessattemptexpiration" ("access_attempt_id" integer NOT NULL PRIMARY KEY REFERENCES "axes_accessattempt" ("id") DEFERRABLE INITIALLY DEFERRED, "expires_at" datetime NOT NULL);
CREATE TABLE "axes_accessfailurelog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "locked_out" bool NOT NULL);
CREATE TABLE "axes_accesslog" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_agent" varchar(255) NOT NULL, "ip_address" char(39) NULL, "username" varchar(255) NULL, "http_accept" varchar(1025) NOT NULL, "path_info" varchar(255) NOT NULL, "attempt_time" datetime NOT NULL, "logout_time" datetime NULL, "session_hash" varchar(64) NOT NULL);
CREATE TABLE "classroom_attempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "started" datetime NOT NULL, "finished" datetime NULL, "excused" bool NOT NULL, "orders" integer unsigned NOT NULL CHECK ("orders" >= 0), "profit" bigint NOT NULL, "rounds" text NOT NULL CHECK ((JSON_VALID("rounds") OR "rounds" IS NULL)), "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, "homework_id" bigint NOT NULL REFERENCES "classroom_homework" ("id") DEFERRABLE INITIALLY DEFERRED, "ends" datetime NULL, "late" bool NOT NULL, "cut_off" bool NOT NULL, "address" varchar(16) DEFAULT '' NOT NULL, "browser" varchar(16) DEFAULT '' NOT NULL, "expires" datetime NULL);
INSERT INTO "classroom_attempt" VALUES(1,'2026-12-31 13:57:39.792139','2026-12-31 13:57:39.847619',0,3,-240000,'[400000]',6,54,1,1,NULL,0,0,'','',NULL);
INSERT INTO "classroom_attempt" VALUES(2,'2026-12-31 13:57:39.932345',NULL,0,0,0,'[]',7,64,2,2,NULL,0,0,'','',NULL);
CREATE TABLE "classroom_attendance" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, "opened" bool NOT NULL, "reason" varchar(20) NOT NULL, CONSTRAINT "one_seat_per_student" UNIQUE ("student_id", "market_id"));
INSERT INTO "classroom_attendance" VALUES(1,3,36,1,1,'link');
INSERT INTO "classroom_attendance" VALUES(2,4,46,1,1,'link');
INSERT INTO "classroom_attendance" VALUES(3,5,52,1,1,'link');
INSERT INTO "classroom_attendance" VALUES(4,6,54,1,1,'link');
INSERT INTO "classroom_attendance" VALUES(5,7,64,2,1,'link');
INSERT INTO "classroom_attendance" VALUES(6,8,76,1,1,'link');
INSERT INTO "classroom_attendance" VALUES(7,9,81,1,1,'link');
INSERT INTO "classroom_attendance" VALUES(8,10,82,1,1,'link');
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
INSERT INTO "classroom_dealtfirm" VALUES(37,0,0,'',8,62);
INSERT INTO "classroom_dealtfirm" VALUES(38,1,0,'',8,63);
INSERT INTO "classroom_dealtfirm" VALUES(39,2,0,'',8,64);
INSERT INTO "classroom_dealtfirm" VALUES(40,3,0,'',8,65);
INSERT INTO "classroom_dealtfirm" VALUES(41,4,0,'',8,66);
INSERT INTO "classroom_dealtfirm" VALUES(42,5,0,'',8,67);
INSERT INTO "classroom_dealtfirm" VALUES(43,6,0,'',8,68);
INSERT INTO "classroom_dealtfirm" VALUES(44,7,0,'',8,69);
INSERT INTO "classroom_dealtfirm" VALUES(45,8,0,'',8,70);
INSERT INTO "classroom_dealtfirm" VALUES(46,9,0,'',8,71);
INSERT INTO "classroom_dealtfirm" VALUES(47,0,0,'Red',9,76);
INSERT INTO "classroom_dealtfirm" VALUES(48,0,0,'Red',10,77);
CREATE TABLE "classroom_detachedseat" ("seat_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "classroom_drillattempt" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "seed" varchar(32) NOT NULL, "questions" text NOT NULL CHECK ((JSON_VALID("questions") OR "questions" IS NULL)), "picks" text NOT NULL CHECK ((JSON_VALID("picks") OR "picks" IS NULL)), "score" smallint unsigned NOT NULL CHECK ("score" >= 0), "started" datetime NOT NULL, "completed" datetime NULL, "ends" datetime NULL, "excused" bool NOT NULL, "homework_id" bigint NOT NULL REFERENCES "classroom_homework" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "classroom_finalroster" ("ending_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_ending" ("market_id") DEFERRABLE INITIALLY DEFERRED, "students" text NOT NULL CHECK ((JSON_VALID("students") OR "students" IS NULL)));
CREATE TABLE "classroom_flowfile" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "data" BLOB NOT NULL, "market_id" bigint NOT NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_flowfile" VALUES(1,X'1F8B0800525F366B00FF32D031044103031D530310D031E4020918C18480A23ABA865C00000000FFFF030037402A5F27000000',5);
CREATE TABLE "classroom_groupfirm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group" varchar(100) NOT NULL, "mpid_id" bigint NOT NULL UNIQUE REFERENCES "participants_mpid" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "classroom_groupfirm" VALUES(1,'Red',13);
INSERT INTO "classroom_groupfirm" VALUES(2,'Blue',14);
CREATE TABLE "classroom_homework" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(80) NOT NULL, "text" text NOT NULL, "created" datetime NOT NULL, "rulebook" varchar(20) NOT NULL, "graded" bool NOT NULL, "key" varchar(32) NOT NULL UNIQUE, "due" datetime NULL, "zone" varchar(64) NOT NULL, "allowed" smallint unsigned NOT NULL CHECK ("allowed" >= 0), "counts" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "desk" smallint unsigned NULL CHECK ("desk" >= 0), "opens" datetime NULL, "programs" bool NOT NULL, "per_topic" smallint unsigned NOT NULL CHECK ("per_topic" >= 0), "topics" text NOT NULL CHECK ((JSON_VALID("topics") OR "topics" IS NULL)));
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
','2026-12-31 13:57:39.672872','',1,'0VqI-Y7aEjAVN5W-GjF4Wg',NULL,'Europe/Oslo',2,'best',3,NULL,NULL,1,0,'[]');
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
point = "No one clue was certain. Trading on them pushes the price toward what most of them say."
practice = true
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 30
seconds = 4

[[rounds.questions]]
text = "What did your trades in this round gain, in dollars and before fees? Count shares at what they were worth at the close. A loss is negative."
work_out = "profit"
tolerance = 1
seconds = 90
explanation = "You gain only by buying below the payoff, or selling above it. A right clue earns nothing once the price already holds it, and one clue in five is wrong."

[[rounds.questions]]
text = "A share pays $30 or $50, each equally likely. Your clue is right four times in five, and says $50. With nothing else to go on, what is a share worth to you, in dollars?"
answer = 46
tolerance = 0.05
seconds = 90
explanation = "From even odds, the clue makes $50 an 80% chance: 0.8 × 50 + 0.2 × 30 = $46. To pay more than that is to treat the clue as surer than it is."

[[rounds]]
title = "A new clue"
brief = "A new share, a new clue and a fresh account. What does the price tell you about the other clues?"
point = "Did the price find what the room knew? Those who trade early on a right clue are paid for bringing it in."
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 15
seconds = 4
review = 30
repeat = 5

[[rounds.questions]]
when = "before"
text = "Each clue is right four times in five. Yours says high, and from their trading you can tell that two other people''s say low. What is the chance that the payoff is high?"
choices = [
    "20%",
    "33%",
    "50%",
    "80%",
]
answer = "20%"
explanation = "Your clue is no better than theirs. It cancels one of them, which leaves one clue for low, and so a 20% chance of high. That is why a price can rightly talk you out of your own clue."

[[rounds.questions]]
when = "before"
text = "Suppose that clues cost money, and the price always showed everything that the clues say. What would follow?"
choices = [
    "Everybody would buy a clue, so as not to trade at a loss",
    "Only the largest traders would gain from buying a clue",
    "Nobody would buy a clue, so the price would show nothing",
    "Clues would get cheaper, and the price would be as good as ever",
]
answer = "Nobody would buy a clue, so the price would show nothing"
explanation = "This is Grossman and Stiglitz''s paradox. If the price tells all for free, a clue earns nothing. So prices must stay a little wrong, by enough to pay those who bring the information in."
','2026-12-31 13:57:39.878231','',1,'0l5JzbgWgUkTK3Re8HpGLQ',NULL,'UTC',2,'best',3,NULL,NULL,1,0,'[]');
INSERT INTO "classroom_homework" VALUES(3,'Drill: pegs','','2026-12-31 13:57:40.877632','national',1,'uQT_IiRoLnwvqueOvR4jmw',NULL,'UTC',2,'best',3,NULL,NULL,1,2,'["pegs"]');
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
show supply and demand, or say the word equilibrium, until round 5 has closed. A question then \
lists the numbers, and asks for the price.

The first five rounds use the schedules of Smith''s first test: eleven buyers and eleven sellers, \
with values and costs from $0.75 to $3.25. They cross at $2.00 and six units, for a surplus of \
$7.50. Robots fill a class up to 22. A larger class repeats the numbers in matched pairs, which \
keeps the equilibrium at or around $2.00. The previous close of $1.40 is there to mislead.

Expect scattered prices in round 1 and a narrow range by round 3. Numbers move on each round, so \
nobody is stuck with one that cannot trade. After each close, students see the round''s efficiency \
and mean price. Luck of the numbers still weighs on a score, so grade this lesson by participation.

In round 6 every value rises by $1.00 without notice. The equilibrium moves to $2.50 and eight \
units. Sellers know nothing of it, and their price rises anyway.

Before you open the debrief, have each student write down the price that they think was fair in \
round 6. Then show the curves, which nobody in the room had seen for that round.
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

[[rounds.questions]]
text = "A buyer whose value is $2.50 trades with a seller whose cost is $1.00. They could agree on $1.20, or on $2.30. What does the choice of price change?"
choices = [
    "The total gain, which is larger at $1.20",
    "The total gain, which is larger at $2.30",
    "Who gains, but not how much they gain in all",
    "Neither who gains nor the total",
]
answer = "Who gains, but not how much they gain in all"
explanation = "Together they gain the value less the cost, $1.50, at any price. The price only divides it. The total depends on who trades."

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

[[rounds.questions]]
text = "Nobody knows anyone else''s number. Why do prices in such a market draw together, round after round?"
choices = [
    "Traders see the prices, and refuse worse ones",
    "The exchange steers them to the last close",
    "The traders'' numbers are drawn closer each round",
    "Traders learn the numbers that others hold",
]
answer = "Traders see the prices, and refuse worse ones"
explanation = "Every bid, offer and trade is public. A buyer who has seen trades at $2 will not pay $3, and a seller will not take $1. Nobody needs to know why the others act as they do."

[[rounds]]
title = "Fifth try"
brief = "How close to the last round''s prices will you trade?"
pre_open = 15
seconds = 120
review = 30

[[rounds.questions]]
text = "Here are the numbers that were dealt in this round. At what price, in dollars, does supply meet demand?"
work_out = "equilibrium-price"
tolerance = 0.02
seconds = 90
explanation = "Rank the values from the highest and the costs from the lowest, and find where they cross. Nobody had this list while trading. Compare the answer with the round''s mean price."

[[rounds.questions]]
text = "Supply meets demand at $2.00. A buyer whose value is $1.50 gets a unit from a seller whose cost is $1.00, and both gain. What does that do to the market''s total gain?"
choices = [
    "It raises it: both of the traders came out better off",
    "Nothing: a price only moves money around",
    "It lowers it: the seller''s price was too low",
    "It lowers it: another buyer valued the unit more",
]
answer = "It lowers it: another buyer valued the unit more"
explanation = "At the best allocation every unit goes to a buyer who values it at $2.00 or more. Now one of those goes without, or a dearer seller must supply them. A low price alone would only have moved money."

[[rounds]]
title = "Last round"
point = "Nobody knew more than one number. How near did the price come to where supply meets demand, and did it move when demand did?"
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
par_terms = "321e1582"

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
point = "Different sub-identifiers tell the exchange that two desks of one MPID decide independently, so it lets them trade."
require_stp = true
review = 120

[[rounds.questions]]
text = "Harbor''s index desk, whose sub-identifier is INDX, meets a Harbor order that has no sub-identifier. Both are marked N, at the MPID level. What happens in this market?"
choices = [
    "They trade, as the sub-identifiers differ",
    "They trade, as one of them names no desk",
    "STP stops them, as the MPID is the same",
    "The order with no sub-identifier is rejected",
]
answer = "STP stops them, as the MPID is the same"
explanation = "Two orders of one MPID may trade only when both have a sub-identifier and the two differ. A blank one matches every desk."

[[rounds]]
title = "Client level"
brief = "The brokers mark their orders N at the client level. Everyone else stays at the MPID level."
stp = "N"
level = "client"
point = "Two brokers who act for one client are stopped when they meet, although their firms are unrelated."
require_stp = true
review = 120
par = {"Index desk" = 419, "Arbitrage desk" = 366, "75% subsidiary" = 366, "74% subsidiary" = 373, "The fund''s buying broker" = 404, "The fund''s selling broker" = 386}

[[rounds.questions]]
text = "How many cents a share worse than the market''s VWAP was your average price? If it was better, give a negative number."
work_out = "against-vwap"
tolerance = 0.2
seconds = 90
explanation = "A buyer beats the VWAP by paying less, and a seller by getting more. Self-trades in continuous trading are left out of both averages, so a tied desk cannot help you to a better one."

[[rounds.questions]]
text = "Two orders have the same MPID and Client ID, and no sub-identifier. Both are marked N. The resting one names the MPID level, and the incoming one the client level. What happens?"
choices = [
    "They trade, as they name different levels",
    "STP stops them, as the Client ID is the same",
    "STP stops them, as the MPID is the same",
    "They trade, as the client level needs two firms",
]
answer = "They trade, as they name different levels"
explanation = "Two orders are compared only if both name the same level. An order names just one, so a firm must choose which self-trades to stop, and have all its desks choose alike."

[[rounds.questions]]
drill = "identifiers"
seconds = 90

[[rounds]]
title = "Affiliate level"
brief = "Mark every order N, at the affiliate level. Who can still trade with Harbor?"
stp = "N"
level = "affiliate"
point = "At 75% Keel counts as Harbor, and is stopped when they meet. At 74% Mast may trade with its owner."
require_stp = true
par = {"Index desk" = 467, "Arbitrage desk" = 399, "75% subsidiary" = 399, "74% subsidiary" = 412, "The fund''s buying broker" = 467, "The fund''s selling broker" = 404}

[[rounds.questions]]
when = "before"
text = "An affiliate is a firm that is 75% owned. Harbor owns 75% of Keel. Harbor owns 40% of a third firm, Dock, and Keel owns 35% of Dock. In this market, is Dock an affiliate of Harbor?"
choices = [
    "No: Harbor''s stake works out at about 66%",
    "Yes: Harbor and Keel together hold 75%",
    "No: no single firm holds as much as 75%",
    "Yes: Harbor is the largest of its owners",
]
answer = "Yes: Harbor and Keel together hold 75%"
explanation = "Keel is in Harbor''s group, so its whole stake counts: 40 and 35 make 75. Stakes are not multiplied down the chain, since whoever controls Keel votes all of Keel''s shares."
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
A Databento MBO file as CSV will do too. \
The previous close becomes the price of the file''s first execution. With no file, seeded synthetic \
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
par_terms = "717af019"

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

[[rounds.questions]]
text = "How many cents a share worse than the price at the start of the round was your average price? If it was better, give a negative number."
work_out = "shortfall"
tolerance = 0.2
seconds = 90
explanation = "This is the implementation shortfall on the shares that you traded. It holds the spread that you paid, your own push on the price, and the market''s drift while you waited."

[[rounds.questions]]
text = "How many cents a share worse than the market''s VWAP was your average price? If it was better, give a negative number."
work_out = "against-vwap"
tolerance = 0.2
seconds = 90
explanation = "The VWAP drifts with the market, so this takes out most of the luck that is in the shortfall. It is also kinder to a large order, whose own trades pull the VWAP toward its price."

[[rounds.questions]]
text = "You test a plan for buying a large order on recorded flow like this. How will its real cost compare?"
choices = [
    "Higher, as real traders would react to the buying",
    "Lower, as real traders would compete to sell to you",
    "The same, as the recorded orders were all real ones",
    "The same on average, though it will vary far more",
]
answer = "Higher, as real traders would react to the buying"
explanation = "A recording cannot see you. Real traders notice steady buying, raise their offers and buy ahead of it. A replay leaves out that part of the price impact."

[[rounds]]
title = "Supply liquidity"
brief = "Now it counts. Try orders that rest in the book, and finish however you can in the last minute."
point = "Resting orders save the spread, but fill most readily just before the price goes against them."
seconds = 600
events = [{ at = 540, news = "One minute left. Finish your order." }]
par = {"Buying broker" = 1008, "Selling broker" = 1012}

[[rounds.questions]]
when = "before"
text = "You leave a bid resting at the best price, to save the spread. When is it most likely to be filled?"
choices = [
    "When the price is about to rise",
    "When the price is about to fall",
    "When the spread is at its widest",
    "Equally often, wherever the price goes",
]
answer = "When the price is about to fall"
explanation = "A bid fills when sellers are pressing, and is left behind when the price runs up. You get the trades that you will regret and miss those that you wanted. This adverse selection is the cost of saving the spread."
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
',558305341275998346,6);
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
point = "No one clue was certain. Trading on them pushes the price toward what most of them say."
practice = true
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 30
seconds = 4

[[rounds.questions]]
text = "What did your trades in this round gain, in dollars and before fees? Count shares at what they were worth at the close. A loss is negative."
work_out = "profit"
tolerance = 1
seconds = 90
explanation = "You gain only by buying below the payoff, or selling above it. A right clue earns nothing once the price already holds it, and one clue in five is wrong."

[[rounds.questions]]
text = "A share pays $30 or $50, each equally likely. Your clue is right four times in five, and says $50. With nothing else to go on, what is a share worth to you, in dollars?"
answer = 46
tolerance = 0.05
seconds = 90
explanation = "From even odds, the clue makes $50 an 80% chance: 0.8 × 50 + 0.2 × 30 = $46. To pay more than that is to treat the clue as surer than it is."

[[rounds]]
title = "A new clue"
brief = "A new share, a new clue and a fresh account. What does the price tell you about the other clues?"
point = "Did the price find what the room knew? Those who trade early on a right clue are paid for bringing it in."
hide = ["stp"]
payoff = 5
clues = 80
pre_open = 15
seconds = 4
review = 30
repeat = 5

[[rounds.questions]]
when = "before"
text = "Each clue is right four times in five. Yours says high, and from their trading you can tell that two other people''s say low. What is the chance that the payoff is high?"
choices = [
    "20%",
    "33%",
    "50%",
    "80%",
]
answer = "20%"
explanation = "Your clue is no better than theirs. It cancels one of them, which leaves one clue for low, and so a 20% chance of high. That is why a price can rightly talk you out of your own clue."

[[rounds.questions]]
when = "before"
text = "Suppose that clues cost money, and the price always showed everything that the clues say. What would follow?"
choices = [
    "Everybody would buy a clue, so as not to trade at a loss",
    "Only the largest traders would gain from buying a clue",
    "Nobody would buy a clue, so the price would show nothing",
    "Clues would get cheaper, and the price would be as good as ever",
]
answer = "Nobody would buy a clue, so the price would show nothing"
explanation = "This is Grossman and Stiglitz''s paradox. If the price tells all for free, a clue earns nothing. So prices must stay a little wrong, by enough to pay those who bring the information in."
',309017451120664601,7);
INSERT INTO "classroom_lessonrun" VALUES(6,'title = "Sealed bids"
summary = "An issuer sells to sealed bids, at one price and then pay-as-bid. Bidders shade in the second, and the issuer gets about the same. After Vickrey, 1961."
brief = """
An issuer is selling bonds, and has enough for half of the bidders. In each round one bond is worth \
a different amount to you, anywhere up to $100, and only you can see it. Type a bid and press the \
button; do it again to change your bid. Nobody sees the bids. When time is up, the highest win. If \
you win, you score your value less what you pay, which can be a loss. If not, you score nothing.
"""
notes = """
Nine calls of under a minute: one for practice, four at one price, and four pay-as-bid. Robots fill \
a class up to ten bidders, and bid as the theory says. The issuer offers one bond for every two \
bidders. Ask for silence, and do not say how to bid.

At one price, every winner pays the highest losing bid. Your own bid decides only whether you win, \
so it is best to bid your value. Under pay-as-bid each winner pays her own bid, so bidding her value \
earns nothing. She should bid what she expects the cut-off to be, given that she is above it. With \
ten bidders, a value of $80 should bid about $49.

Either way the mean price is $100 × (bidders − bonds) ÷ (bidders + 1), which is $45.45 for ten \
bidders. That is revenue equivalence. Rounds 6 to 9 deal the values of rounds 2 to 5 again, to \
different people, so that the two formats meet the same demand. Four rounds are a small sample: with \
ten bidders, the one-price mean is often $7 or more from the theory. People also tend to shade less \
than the theory says, which favours pay-as-bid.

The debrief''s first chart sets every bid against its value. Look for bids above the value at one \
price, and ask what they were meant to gain.

Equal bids are filled in the order in which they came. The US Treasury, which has sold at one price \
since 1998, shares them out in proportion (31 CFR 356.20). The deal decides much of a score, so \
grade this lesson by taking part and by its questions.
"""
questions = [
    "At one price, did you ever bid more or less than your value? When could that have helped you?",
    "Under pay-as-bid, how did you choose how far below your value to bid?",
    "The issuer takes each winner''s whole bid in one format, and less in the other. Why does it get about the same?",
    "In which format did the bonds more often go to those who valued them most? Why?",
    "Which format would you choose as a small bidder who knows little about the others?",
]
cash = 150
max_order = 1
sets = 10
ticket = "price"

[[symbols]]
name = "BOND"
close = 100.00

[[firms]]
name = "Bidder"
mpid = "BIDR"

[[firms.desks]]
name = "Bidder"
side = "buy"
brief = "Send one bid in each round. You may bid more than your value, at your own risk."
robot = { kind = "bidder", every = 5 }

[[robots]]
kind = "issuer"
supply = 50
reserve = 0.01

[[rounds]]
title = "A first bid"
brief = "Look at your value, type a bid, and press the button. Every winner pays the highest losing bid."
point = "The highest bids won, and all paid the same price: the best bid that lost."
practice = true
call = "one-price"
hide = ["book"]
value_range = { low = 0.01, high = 100 }
seconds = 60
review = 30

[[rounds.questions]]
text = "Two bonds are sold at one price, the highest losing bid. The bids are $60, $35 and $10. What does the $60 bidder pay, in dollars?"
answer = 10
explanation = "The bids of $60 and $35 win. The highest losing bid is $10, and both winners pay that. Neither winner''s own bid sets the price."

[[rounds]]
title = "One price"
brief = "You have a new value. Every winner pays the highest losing bid. What should you bid?"
point = "At one price, your bid decides whether you win, and never what you pay."
call = "one-price"
hide = ["book"]
seconds = 45
review = 20
repeat = 4

[[rounds.questions]]
text = "At one price, a bond is worth $60 to you. What can bidding $70, in place of $60, change?"
choices = [
    "It can win at a price over $60, which is a loss",
    "It can win at a price under $60, which is a gain",
    "It raises what you pay whenever you win",
    "Nothing at all",
]
answer = "It can win at a price over $60, which is a loss"
explanation = "If the bid to beat is under $60, you win either way and pay the same. The extra $10 matters only if it is between $60 and $70, and then you pay more than the bond is worth. Bidding under $60 can only miss a gain. So bid your value."

[[rounds]]
title = "Pay as bid"
brief = "The rule has changed: if you win, you pay your own bid. A lower bid earns more, and wins less often."
point = "When winners pay their own bids, they bid less. Did the issuer get more than at one price?"
call = "pay-as-bid"
hide = ["book"]
seconds = 45
review = 20
repeat = 3

[[rounds.questions]]
text = "Under pay-as-bid, a bond is worth $80 to you. A bid of $50 wins 6 times in 10, and a bid of $70 wins 9 times in 10. What does the better of the two earn on average, in dollars?"
answer = 18
tolerance = 0.05
seconds = 90
explanation = "The bid of $50 earns 0.6 × $30 = $18, and the bid of $70 earns 0.9 × $10 = $9. Winning more often is not the aim."

[[rounds]]
title = "The last call"
brief = "Once more, each winner pays her own bid."
point = "Bidders answer a change of rule by changing their bids. In theory, the issuer gets the same either way."
call = "pay-as-bid"
hide = ["book"]
seconds = 45

[[rounds.questions]]
when = "before"
text = "An official says that pay-as-bid must raise more than one price, since each winner pays her whole bid. What has the official missed?"
choices = [
    "Fewer bonds are sold under pay-as-bid",
    "The same people bid less under pay-as-bid",
    "The losers also pay something at one price",
    "The bonds are worth less under pay-as-bid",
]
answer = "The same people bid less under pay-as-bid"
explanation = "The claim holds the bids fixed, and bids depend on the rule. Vickrey showed that bidders who do their best shade by just enough to leave the issuer''s mean revenue the same."
',1,8);
INSERT INTO "classroom_lessonrun" VALUES(7,'title = "Block trades"
summary = "A client offers a large block at a discount. Is the discount worth what it will cost to get out?"
brief = """
You run a bank''s block desk. Now and then a client offers you a block of XYZ at a fixed price: a \
tender. You have 20 seconds to accept or decline. If you accept, the shares are yours, or you are \
short of them, and you must trade your way back to zero in the market. Each share that you still \
hold at the close is fined 50 cents.

Getting out costs the spread and a fee, and your own orders push the price against you. So take \
only a block that is well below the best bid if you buy, or well above the best offer if you sell. \
Then get out a thousand shares at a time: one large market order goes deep into the book.
"""
notes = """
Allow 12 minutes of trading and 25 of discussion. Students should have done first-orders.

Each student gets her own tenders, and about a third are not worth taking. Some of those are worse \
than the best bid or offer, so she could do better in the market itself. A tender is no trade on \
this exchange: it is on no tape, and moves no price until its holder starts to get out.

Let round 1 go wrong. Somebody will take every block, and somebody will press Go flat with 10,000 \
shares and see what one large market order costs. Ask both for their sums before round 2.

There are no on-close orders here. The robot market maker takes up any imbalance in the closing \
auction, which would make getting out nearly free.

The debrief''s first chart puts every tender''s discount in order, against what the class paid to get \
out. Ask who took a block below that line, and who left one above it.
"""
questions = [
    "Why would a client give up 20 cents a share, when she could sell in the market herself?",
    "What was the least discount that you would take? Did it depend on the block''s size?",
    "Getting out slowly costs less on average. What do you risk by it?",
    "You know that a large order is coming, because it is your own. Who else would pay to know?",
    "Should a block be reported on the tape at once? Who gains from a delay?",
]
cash = 200000
shares = 0
ticket = "plain"
max_order = 10000
max_position = 15000
buying_power = 4
fees = { taker = 0.003, rebate = 0.002, auction = 0.001 }
par_terms = "8fd044bf"

[[symbols]]
name = "XYZ"
close = 25.00
volatility = 0.1
luld_tier = 1
collar = 10
protect = 10

[[firms]]
name = "Harbor Bank"
mpid = "HRBR"

[[firms.desks]]
name = "Block desk"
brief = "Accept only the blocks that pay for getting out. Hold nothing at the close."

[[robots]]
kind = "maker"
size = 500
spread = 3
every = 1

[[robots]]
kind = "noise"
count = 2
every = 5

[[robots]]
kind = "informed"
size = 400
every = 4

[[rounds]]
title = "Your first blocks"
brief = "Three tenders will come. This round is for practice."
point = "A discount is not yet a profit. The spread, the fee and your own push on the price all come out of it."
practice = true
seconds = 210
review = 90
tenders = { every = 50, seconds = 20, smallest = 2000, largest = 10000, discount = 0.30 }
leftover_fine = 0.50
on_close = false

[[rounds.questions]]
text = "The best bid is 24.97 and the best offer 25.03. A client offers to sell you 5,000 shares at 24.99. What should you do?"
choices = [
    "Decline: you would sell them for 24.97 or less",
    "Accept: the price is below the best offer",
    "Accept: the price is below the midpoint",
    "Decline: a block should never be taken",
]
answer = "Decline: you would sell them for 24.97 or less"
explanation = "To get out at once you must sell to the bids, and the best is 24.97. The client is asking more than the market would pay her."

[[rounds.questions]]
text = "You buy a block of 4,000 at 24.80, and sell them all at a mean price of 24.92. The fee for selling is 0.3 cents a share. How many dollars do you make?"
answer = 468
seconds = 90
explanation = "You gain 12 cents on each of 4,000 shares, which is $480. The fee is $12."

[[rounds]]
title = "A day on the desk"
brief = "Six tenders will come, and none in the last minute. Choose well, and be flat at the close."
point = "Those who chose beat those who took every block. A larger block needs a larger discount, because it moves the price further."
seconds = 360
tenders = { every = 50, seconds = 20, smallest = 2000, largest = 10000, discount = 0.30 }
leftover_fine = 0.50
on_close = false
par = {"Block desk" = 3500}

[[rounds.questions]]
when = "before"
text = "Bids stand at 24.97 for 500, 24.96 for 500 and 24.70 for 20,000. You sell 2,000 with one market order. What is your mean price?"
answer = 24.8325
tolerance = 0.005
seconds = 90
explanation = "You sell 500 at 24.97, 500 at 24.96 and 1,000 at 24.70. That is $49,665 for 2,000 shares. Smaller orders would have let the bids fill in again."

[[rounds.questions]]
when = "before"
text = "Two blocks have the same discount, 10 cents a share. One is 2,000 shares, and the other 10,000. Why might you take only the smaller?"
choices = [
    "Selling more shares pushes the price further",
    "The fee on a share rises with the order''s size",
    "A large block is shown to everyone on the tape",
    "The spread is wider when a tender is open",
]
answer = "Selling more shares pushes the price further"
explanation = "Each sale leaves the market maker with more stock, so it lowers its bids. The cost of getting out, on each share, grows with the block. The fee and the spread do not."
',1,9);
INSERT INTO "classroom_lessonrun" VALUES(8,'title = "Orders that move"
summary = "Six short cases, each in the student''s own market. An order that re-prices meets self-trade prevention again, and an auction has none."
brief = """
You and a colleague trade for one firm. Self-trade prevention (STP) stops your two orders from \
trading with each other. The modifier on the incoming order decides how: N cancels that order, and \
O cancels the resting one. In each step you send an order, say what will happen, and watch. The \
clock waits for you, and a wrong order costs nothing.
"""
notes = """
About ten minutes, with no schedule. Each student gets a market of her own as she joins, and starts \
at once. It suits the class after which-modifier, or homework before it. The console and the \
projector show how many are at each step. When most have finished, press Show the answers.

Round 1 has three ways in which a resting order moves with nobody touching it: a peg follows the \
quote, a short sale under the price test follows the bid, and an order held at a band goes on when \
the band lifts. Each time the order that moved is the incoming one, so its modifier decides. NYSE''s \
notice of 2013 says so in item 5. Expect many to go by which order was sent last. In step 1 that is \
the colleague''s, and it does not decide.

Round 2 has the three auctions. Both orders carry a modifier, and they trade with each other all the \
same (item 3 of the notice). Ask what a firm must do for itself before an auction, if it wants no \
self-trade there.

Neighbours get different prices and sizes, and N and O change places at random, so the right answer \
in round 1 differs between them. Ask two who disagree to compare their modifiers. The steps are the \
par, so everyone who finishes has full marks for trading, and the questions make the difference.
"""
questions = [
    "Your peg was in the book first. Why did its modifier decide?",
    "You sent nothing, and yet an order was cancelled. Who caused that?",
    "An auction trades everything at one price and at one instant. Which order would be the incoming one?",
    "Your firm must not trade with itself at the close. What can it do, since STP will not help?",
]
rulebook = "nyse-2013"
shares = 10000
vary = { prices = 0.40, sizes = 3, modifiers = true }

[[symbols]]
name = "XYZ"
close = 22.00

[[firms]]
name = "Acme"
mpid = "ACME"

[[firms.desks]]
name = "Trader"
shares = 0

[[robots]]
kind = "scripted"
name = "mate"
colleague = true

[[robots]]
kind = "scripted"
name = "other"

[[rounds]]
title = "Orders that re-price"
point = "An order that re-prices is the incoming order again, so its modifier decides."
pre_open = 0
seconds = 330
review = 2

[[rounds.steps]]
title = "1. A peg"
text = "A midpoint peg sits halfway between the best bid and offer, and moves when they do. Send this one. Tap a term to find it on the ticket."
before = ["open", "o1 other buy 100 21.98", "o2 other sell 100 22.06"]
order = "y you buy 200 22.20 peg=mid stp=N"
meanwhile = ["wait 5", "m mate sell 200 22.03 show=0 stp=O"]
after = ["wait 5", "o3 other buy 100 22.02"]
then = "Your peg was the older order. But it moved, so it was the incoming one, and its {N} decided."

[rounds.steps.question]
text = "Your peg to buy, marked {N}, sits at {22.02}. A colleague at your firm has since hidden an offer at {22.03}, marked {O}. (N is “cancel newest”, and O is “cancel oldest”.) Now a better bid will lift your peg to {22.04}. What happens?"
choices = [
    { text = "Your peg is cancelled", when = "cancelled y" },
    { text = "Your colleague''s offer is cancelled", when = "cancelled m" },
    { text = "The two orders trade", when = "trade y m" },
    { text = "Both orders stay in the book" },
]
explanation = "An order that re-prices is the incoming order, however old it is. So your {N} decides: N cancels the incoming order, and O the resting one."

[[rounds.steps]]
title = "2. A short sale"
text = "The short-sale price test is on: a short sale must stay a cent above the best bid, whatever its limit. Send one."
clear = true
before = [
    "wait 60",
    "ssr on",
    "o1 other buy 100 22.00",
    "o2 other buy 100 21.95",
    "m mate buy 200 21.99 show=0 stp=N",
]
order = "y you short 200 21.90 stp=O"
after = ["wait 5", "cancel o1"]
then = "Another firm cancelled a bid. Your short sale followed the bid down, met your colleague''s, and its {O} decided."

[rounds.steps.question]
text = "Your short sale, marked {O}, is held at {22.01}. Your colleague has a hidden bid at {21.99}, marked {N}. Now the best bid will fall from {22.00} to {21.95}. What happens?"
choices = [
    { text = "Your short sale is cancelled", when = "cancelled y" },
    { text = "Your colleague''s bid is cancelled", when = "cancelled m" },
    { text = "The two orders trade", when = "trade m y" },
    { text = "Both orders stay as they are" },
]
explanation = "Your short sale follows the bid down to {21.96}, and so is the incoming order. Its {O} decides: N cancels the incoming order, and O the resting one."

[[rounds.steps]]
title = "3. A band lifts"
text = "Nothing may trade above the upper price band, at {22.05}. A buy with a higher limit is held there. Send one."
clear = true
before = [
    "wait 60",
    "ssr off",
    "bands 21.00 22.05",
    "o1 other sell 100 22.08",
    "m mate sell 200 22.10 stp=O",
]
order = "y you buy 300 22.20 stp=N"
after = ["wait 5", "bands 21.00 22.50"]
then = "The band lifted, and your order went on as if it were new. It bought from the other firm, met your colleague, and its {N} decided."

[rounds.steps.question]
text = "Your buy, marked {N}, is held at the band. Another firm offers {100} at {22.08}, and your colleague {200} at {22.10}, marked {O}. Now the band will lift. You buy the {100}. What then?"
choices = [
    { text = "The rest of your order is cancelled", when = "cancelled y" },
    { text = "Your colleague''s offer is cancelled", when = "cancelled m" },
    { text = "You buy from your colleague as well", when = "trade y m" },
    { text = "Both orders stay in the book" },
]
explanation = "An order that a band lets go is the incoming order. So your {N} decides: N cancels what is left of it, and O the resting order. The first trade stands."

[[rounds]]
title = "Auctions"
point = "No auction has STP: not the opening, not a re-opening, and not the close."
pre_open = 0
seconds = 240

[[rounds.steps]]
title = "4. The opening"
text = "It is a new day, and the market has not opened. Your colleague has sent a sell for the opening auction. Send a buy."
before = ["m mate sell 200 22.00 stp=N"]
order = "y you buy 200 22.00 stp=N"
after = ["open"]
then = "Your firm traded with itself. An auction has no incoming order, and STP does not apply in it."

[rounds.steps.question]
text = "You bid {22.00} and your colleague offers {22.00}. Both orders are marked {N}, and yours came second. What happens in the opening auction?"
choices = [
    { text = "Your order is cancelled", when = "cancelled y" },
    { text = "Your colleague''s order is cancelled", when = "cancelled m" },
    { text = "The two orders trade", when = "trade y m" },
    { text = "Both wait until after the auction" },
]
explanation = "STP does not apply in the opening auction. The modifiers are ignored, and the two orders trade."

[[rounds.steps]]
title = "5. A re-opening"
text = "Trading is halted, in the middle of the day. Orders are collected until it resumes. Send a buy."
clear = true
before = ["wait 1800", "halt", "m mate sell 200 22.00 stp=N"]
order = "y you buy 200 22.00 stp=N"
after = ["wait 60", "resume"]
then = "Trading resumes with an auction, and that has no STP either."

[rounds.steps.question]
text = "STP was at work until the halt. You now bid {22.00} and your colleague offers {22.00}, both marked {N}. What happens when trading resumes?"
choices = [
    { text = "Your order is cancelled", when = "cancelled y" },
    { text = "Your colleague''s order is cancelled", when = "cancelled m" },
    { text = "The two orders trade", when = "trade y m" },
    { text = "The halt goes on until one is withdrawn" },
]
explanation = "A halt ends with a re-opening auction, and STP does not apply in it."

[[rounds.steps]]
title = "6. The close"
text = "The market is open, and your colleague''s offer rests in the book. Send a market order for the closing auction."
clear = true
before = ["wait 1800", "m mate sell 200 22.00 stp=N"]
order = "y you buy 200 market cls stp=N"
after = ["wait 60", "close"]
then = "Resting orders join the closing auction, and their modifiers count for nothing there."

[rounds.steps.question]
text = "Your colleague''s offer at {22.00}, marked {N}, has been protected by STP all this time. Your on-close buy is marked {N} too. What happens at the close?"
choices = [
    { text = "Your order is cancelled", when = "cancelled y" },
    { text = "Your colleague''s order is cancelled", when = "cancelled m" },
    { text = "The two orders trade", when = "trade y m" },
    { text = "Both stay for the next day" },
]
explanation = "The closing auction takes in the resting orders too, and STP does not apply in it."
',1,10);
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
','2026-12-31 13:57:39.670015',3);
CREATE TABLE "classroom_ownmarket" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "class_seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NOT NULL UNIQUE REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "classroom_student" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "student_id" varchar(100) NOT NULL, "email" varchar(254) NOT NULL, "login" varchar(254) NOT NULL, "group" varchar(100) NOT NULL, "system" varchar(12) NOT NULL, "identity" text NOT NULL CHECK ((JSON_VALID("identity") OR "identity" IS NULL)), "key" varchar(32) NOT NULL UNIQUE, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "trader_id" bigint NULL UNIQUE REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "other_identities" text NOT NULL CHECK ((JSON_VALID("other_identities") OR "other_identities" IS NULL)), "added" datetime NULL, "away" text NOT NULL CHECK ((JSON_VALID("away") OR "away" IS NULL)), "dropped" datetime NULL, "section" varchar(100) NOT NULL);
INSERT INTO "classroom_student" VALUES(1,'Zoë Álvarez','007','','','Red','other','[["Name", "Zo\u00eb \u00c1lvarez"], ["ID", "007"]]','KYzogxVrCt-DoAbaSdZ2CA',3,14,'{}','2026-12-31 13:57:36.494688','[]',NULL,'');
INSERT INTO "classroom_student" VALUES(2,'Li Lei','008','','','Blue','other','[["Name", "Li Lei"], ["ID", "008"]]','Qti2cK0as1DQ3oYWW0Xh7g',3,15,'{}','2026-12-31 13:57:36.494774','[]',NULL,'');
CREATE TABLE "coursework_change" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "who" varchar(200) NOT NULL, "when" datetime NOT NULL, "text" text NOT NULL, "was" text NOT NULL, "settings" text NOT NULL CHECK ((JSON_VALID("settings") OR "settings" IS NULL)), "undone" bool NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "coursework_change" VALUES(1,'the command line','2026-12-31 13:57:39.874749','Li Lei has 7 of 10.00 for Short steps homework.','No grade','[["reports.override", {"column_id": 1, "student_id": 2}, null, {"points": "7.00", "out_of": "10.00"}]]',0,3,2);
CREATE TABLE "coursework_extension" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "due" datetime NULL, "allowed" smallint unsigned NULL CHECK ("allowed" >= 0), "homework_id" bigint NOT NULL REFERENCES "classroom_homework" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_extension" UNIQUE ("homework_id", "student_id"));
CREATE TABLE "coursework_marketresults" ("market_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "final" bool NOT NULL, "seq" bigint NOT NULL, "formula" smallint unsigned NOT NULL CHECK ("formula" >= 0), "held" datetime NOT NULL, "rounds_begun" integer unsigned NOT NULL CHECK ("rounds_begun" >= 0));
INSERT INTO "coursework_marketresults" VALUES(6,1,53,2,'2026-12-31 13:57:39.851017',1);
INSERT INTO "coursework_marketresults" VALUES(8,1,59,2,'2026-12-31 13:57:41.058894',1);
INSERT INTO "coursework_marketresults" VALUES(2,0,21,2,'2026-12-31 13:57:42.363876',1);
CREATE TABLE "coursework_result" ("seat_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "took_part" bool NOT NULL, "figures" text NOT NULL, "results_id" bigint NOT NULL REFERENCES "coursework_marketresults" ("market_id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "coursework_result" VALUES(54,1,'{"orders":3,"profit":-240000,"rounds":[{"round":1,"final":true,"desk":"Desk","traded_qty":200,"taken_qty":200,"spread_paid":40000,"steps_done":2,"steps_set":2,"steps":400000,"opened":true,"orders":3,"par":400000}]}',6);
INSERT INTO "coursework_result" VALUES(76,1,'{"orders":1,"profit":-215400,"rounds":[{"round":1,"practice":true,"final":true,"desk":"Bidder","traded_qty":1,"surplus":-215400,"opened":true,"orders":1},{"round":2,"desk":"Bidder"},{"round":3,"desk":"Bidder"},{"round":4,"desk":"Bidder"},{"round":5,"desk":"Bidder"},{"round":6,"desk":"Bidder"},{"round":7,"desk":"Bidder"},{"round":8,"desk":"Bidder"},{"round":9,"desk":"Bidder"}],"questions_percent":40}',8);
INSERT INTO "coursework_result" VALUES(11,1,'{"orders":3,"profit":-10000,"rounds":[{"round":1,"final":true,"settlement":{"XYZ":219983},"traded_qty":120,"self_traded_qty":100,"opened":true,"orders":3}],"partner":12,"partner_qty":110}',2);
INSERT INTO "coursework_result" VALUES(12,1,'{"orders":4,"profit":-14000,"rounds":[{"round":1,"final":true,"settlement":{"XYZ":219983},"traded_qty":150,"gain":-19833,"taken_qty":50,"trading":-19833,"opened":true,"orders":4,"luck":-19833}],"partner":11,"partner_qty":110}',2);
INSERT INTO "coursework_result" VALUES(13,1,'{"orders":2,"rounds":[{"round":1,"final":true,"settlement":{"XYZ":219983},"traded_qty":10,"gain":-833,"taken_qty":10,"trading":-833,"opened":true,"orders":2,"luck":-833}]}',2);
CREATE TABLE "django_admin_log" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "object_id" text NULL, "object_repr" varchar(200) NOT NULL, "action_flag" smallint unsigned NOT NULL CHECK ("action_flag" >= 0), "change_message" text NOT NULL, "content_type_id" integer NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED, "action_time" datetime NOT NULL);
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES(1,'participants','act');
INSERT INTO "django_content_type" VALUES(2,'participants','course');
INSERT INTO "django_content_type" VALUES(3,'participants','signinlink');
INSERT INTO "django_content_type" VALUES(4,'participants','invitation');
INSERT INTO "django_content_type" VALUES(5,'participants','firm');
INSERT INTO "django_content_type" VALUES(6,'participants','stake');
INSERT INTO "django_content_type" VALUES(7,'participants','mpid');
INSERT INTO "django_content_type" VALUES(8,'participants','subidentifier');
INSERT INTO "django_content_type" VALUES(9,'participants','clientid');
INSERT INTO "django_content_type" VALUES(10,'participants','trader');
INSERT INTO "django_content_type" VALUES(11,'markets','market');
INSERT INTO "django_content_type" VALUES(12,'markets','symbol');
INSERT INTO "django_content_type" VALUES(13,'markets','seat');
INSERT INTO "django_content_type" VALUES(14,'markets','ending');
INSERT INTO "django_content_type" VALUES(15,'markets','journalentry');
INSERT INTO "django_content_type" VALUES(16,'markets','journalblock');
INSERT INTO "django_content_type" VALUES(17,'markets','mention');
INSERT INTO "django_content_type" VALUES(18,'markets','savedstate');
INSERT INTO "django_content_type" VALUES(19,'classroom','student');
INSERT INTO "django_content_type" VALUES(20,'classroom','groupfirm');
INSERT INTO "django_content_type" VALUES(21,'classroom','attendance');
INSERT INTO "django_content_type" VALUES(22,'classroom','detachedseat');
INSERT INTO "django_content_type" VALUES(23,'classroom','finalroster');
INSERT INTO "django_content_type" VALUES(24,'classroom','ownlesson');
INSERT INTO "django_content_type" VALUES(25,'classroom','homework');
INSERT INTO "django_content_type" VALUES(26,'classroom','attempt');
INSERT INTO "django_content_type" VALUES(27,'classroom','drillattempt');
INSERT INTO "django_content_type" VALUES(28,'classroom','lessonrun');
INSERT INTO "django_content_type" VALUES(29,'classroom','ownmarket');
INSERT INTO "django_content_type" VALUES(30,'classroom','flowfile');
INSERT INTO "django_content_type" VALUES(31,'classroom','dealtfirm');
INSERT INTO "django_content_type" VALUES(32,'reports','savedsummary');
INSERT INTO "django_content_type" VALUES(33,'reports','savedbook');
INSERT INTO "django_content_type" VALUES(34,'reports','gradebook');
INSERT INTO "django_content_type" VALUES(35,'reports','column');
INSERT INTO "django_content_type" VALUES(36,'reports','override');
INSERT INTO "django_content_type" VALUES(37,'coursework','marketresults');
INSERT INTO "django_content_type" VALUES(38,'coursework','result');
INSERT INTO "django_content_type" VALUES(39,'coursework','extension');
INSERT INTO "django_content_type" VALUES(40,'coursework','change');
INSERT INTO "django_content_type" VALUES(41,'gateways','login');
INSERT INTO "django_content_type" VALUES(42,'gateways','fixsession');
INSERT INTO "django_content_type" VALUES(43,'gateways','dropcopy');
INSERT INTO "django_content_type" VALUES(44,'gateways','binarylogin');
INSERT INTO "django_content_type" VALUES(45,'gateways','progress');
INSERT INTO "django_content_type" VALUES(46,'gateways','sentmessage');
INSERT INTO "django_content_type" VALUES(47,'gateways','reportedorder');
INSERT INTO "django_content_type" VALUES(48,'gateways','usedref');
INSERT INTO "django_content_type" VALUES(49,'gateways','readkey');
INSERT INTO "django_content_type" VALUES(50,'axes','accessfailurelog');
INSERT INTO "django_content_type" VALUES(51,'axes','accessattempt');
INSERT INTO "django_content_type" VALUES(52,'axes','accessattemptexpiration');
INSERT INTO "django_content_type" VALUES(53,'axes','accesslog');
INSERT INTO "django_content_type" VALUES(54,'admin','logentry');
INSERT INTO "django_content_type" VALUES(55,'auth','permission');
INSERT INTO "django_content_type" VALUES(56,'auth','group');
INSERT INTO "django_content_type" VALUES(57,'auth','user');
INSERT INTO "django_content_type" VALUES(58,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(59,'sessions','session');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2026-12-31 13:57:28.810116');
INSERT INTO "django_migrations" VALUES(3,'auth','0001_initial','2026-12-31 13:57:28.819394');
INSERT INTO "django_migrations" VALUES(5,'admin','0001_initial','2026-12-31 13:57:28.824724');
INSERT INTO "django_migrations" VALUES(7,'admin','0002_logentry_remove_auto_add','2026-12-31 13:57:28.848942');
INSERT INTO "django_migrations" VALUES(9,'admin','0003_logentry_add_action_flag_choices','2026-12-31 13:57:28.854187');
INSERT INTO "django_migrations" VALUES(11,'contenttypes','0002_remove_content_type_name','2026-12-31 13:57:28.863945');
INSERT INTO "django_migrations" VALUES(13,'auth','0002_alter_permission_name_max_length','2026-12-31 13:57:28.870061');
INSERT INTO "django_migrations" VALUES(15,'auth','0003_alter_user_email_max_length','2026-12-31 13:57:28.875946');
INSERT INTO "django_migrations" VALUES(17,'auth','0004_alter_user_username_opts','2026-12-31 13:57:28.880786');
INSERT INTO "django_migrations" VALUES(19,'auth','0005_alter_user_last_login_null','2026-12-31 13:57:28.886912');
INSERT INTO "django_migrations" VALUES(21,'auth','0006_require_contenttypes_0002','2026-12-31 13:57:28.888294');
INSERT INTO "django_migrations" VALUES(23,'auth','0007_alter_validators_add_error_messages','2026-12-31 13:57:28.892432');
INSERT INTO "django_migrations" VALUES(25,'auth','0008_alter_user_username_max_length','2026-12-31 13:57:28.898853');
INSERT INTO "django_migrations" VALUES(27,'auth','0009_alter_user_last_name_max_length','2026-12-31 13:57:28.905817');
INSERT INTO "django_migrations" VALUES(29,'auth','0010_alter_group_name_max_length','2026-12-31 13:57:28.911511');
INSERT INTO "django_migrations" VALUES(31,'auth','0011_update_proxy_permissions','2026-12-31 13:57:28.915653');
INSERT INTO "django_migrations" VALUES(33,'auth','0012_alter_user_first_name_max_length','2026-12-31 13:57:28.921456');
INSERT INTO "django_migrations" VALUES(35,'axes','0001_initial','2026-12-31 13:57:28.924453');
INSERT INTO "django_migrations" VALUES(37,'axes','0002_auto_20151217_2044','2026-12-31 13:57:28.947498');
INSERT INTO "django_migrations" VALUES(39,'axes','0003_auto_20160322_0929','2026-12-31 13:57:28.956309');
INSERT INTO "django_migrations" VALUES(41,'axes','0004_auto_20181024_1538','2026-12-31 13:57:28.964764');
INSERT INTO "django_migrations" VALUES(43,'axes','0005_remove_accessattempt_trusted','2026-12-31 13:57:28.971458');
INSERT INTO "django_migrations" VALUES(45,'axes','0006_remove_accesslog_trusted','2026-12-31 13:57:28.977916');
INSERT INTO "django_migrations" VALUES(47,'axes','0007_alter_accessattempt_unique_together','2026-12-31 13:57:28.986616');
INSERT INTO "django_migrations" VALUES(49,'axes','0008_accessfailurelog','2026-12-31 13:57:28.990484');
INSERT INTO "django_migrations" VALUES(51,'axes','0009_add_session_hash','2026-12-31 13:57:28.995450');
INSERT INTO "django_migrations" VALUES(53,'axes','0010_accessattemptexpiration','2026-12-31 13:57:28.999385');
INSERT INTO "django_migrations" VALUES(55,'participants','0001_initial','2026-12-31 13:57:29.126577');
INSERT INTO "django_migrations" VALUES(57,'markets','0001_initial','2026-12-31 13:57:29.177622');
INSERT INTO "django_migrations" VALUES(59,'markets','0002_seat_role','2026-12-31 13:57:29.189298');
INSERT INTO "django_migrations" VALUES(61,'markets','0003_price_protection','2026-12-31 13:57:29.203119');
INSERT INTO "django_migrations" VALUES(63,'markets','0004_market_cast','2026-12-31 13:57:29.225451');
INSERT INTO "django_migrations" VALUES(65,'markets','0005_joined_from','2026-12-31 13:57:29.237626');
INSERT INTO "django_migrations" VALUES(67,'markets','0006_scores','2026-12-31 13:57:29.331154');
INSERT INTO "django_migrations" VALUES(69,'markets','0007_term','2026-12-31 13:57:29.383562');
INSERT INTO "django_migrations" VALUES(71,'markets','0008_grades','2026-12-31 13:57:29.438343');
INSERT INTO "django_migrations" VALUES(73,'markets','0009_score_rules','2026-12-31 13:57:29.463550');
INSERT INTO "django_migrations" VALUES(75,'participants','0002_modifier_choices','2026-12-31 13:57:29.473817');
INSERT INTO "django_migrations" VALUES(77,'participants','0003_market_cast','2026-12-31 13:57:29.698593');
INSERT INTO "django_migrations" VALUES(79,'classroom','0001_initial','2026-12-31 13:57:29.734046');
INSERT INTO "django_migrations" VALUES(81,'classroom','0002_rosters','2026-12-31 13:57:29.775196');
INSERT INTO "django_migrations" VALUES(83,'classroom','0003_market_cast','2026-12-31 13:57:29.792032');
INSERT INTO "django_migrations" VALUES(85,'classroom','0004_move_casts','2026-12-31 13:57:29.814232');
INSERT INTO "django_migrations" VALUES(87,'classroom','0005_term','2026-12-31 13:57:29.915370');
INSERT INTO "django_migrations" VALUES(89,'classroom','0006_other_identities','2026-12-31 13:57:29.945847');
INSERT INTO "django_migrations" VALUES(91,'classroom','0007_grades','2026-12-31 13:57:30.161526');
INSERT INTO "django_migrations" VALUES(93,'classroom','0008_whose_seat','2026-12-31 13:57:30.223334');
INSERT INTO "django_migrations" VALUES(95,'classroom','0009_results','2026-12-31 13:57:30.246712');
INSERT INTO "django_migrations" VALUES(97,'classroom','0010_own_market','2026-12-31 13:57:30.274018');
INSERT INTO "django_migrations" VALUES(99,'classroom','0011_drills','2026-12-31 13:57:30.335187');
INSERT INTO "django_migrations" VALUES(101,'classroom','0012_practice_share','2026-12-31 13:57:30.417891');
INSERT INTO "django_migrations" VALUES(103,'reports','0001_initial','2026-12-31 13:57:30.690532');
INSERT INTO "django_migrations" VALUES(105,'reports','0002_term','2026-12-31 13:57:30.743150');
INSERT INTO "django_migrations" VALUES(107,'reports','0003_results','2026-12-31 13:57:30.829798');
INSERT INTO "django_migrations" VALUES(109,'reports','0004_questions','2026-12-31 13:57:30.927349');
INSERT INTO "django_migrations" VALUES(111,'coursework','0001_results','2026-12-31 13:57:31.010454');
INSERT INTO "django_migrations" VALUES(113,'coursework','0002_keep_grades','2026-12-31 13:57:31.056686');
INSERT INTO "django_migrations" VALUES(115,'gateways','0001_initial','2026-12-31 13:57:31.203438');
INSERT INTO "django_migrations" VALUES(117,'gateways','0002_read_key','2026-12-31 13:57:31.228093');
INSERT INTO "django_migrations" VALUES(119,'gateways','0003_level_help','2026-12-31 13:57:31.244883');
INSERT INTO "django_migrations" VALUES(121,'markets','0010_packing','2026-12-31 13:57:31.364664');
INSERT INTO "django_migrations" VALUES(123,'markets','0011_wider_tick','2026-12-31 13:57:31.382598');
INSERT INTO "django_migrations" VALUES(125,'participants','0004_acts','2026-12-31 13:57:31.386989');
INSERT INTO "django_migrations" VALUES(127,'participants','0005_deleted_course','2026-12-31 13:57:31.403638');
INSERT INTO "django_migrations" VALUES(129,'people','0001_store_matches','2026-12-31 13:57:31.438332');
INSERT INTO "django_migrations" VALUES(131,'sessions','0001_initial','2026-12-31 13:57:31.443231');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "gateways_login" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(10) NOT NULL, "name" varchar(12) NOT NULL UNIQUE, "cancel_on_disconnect" bool NOT NULL, "stp_level" varchar(10) NOT NULL, "firm_id" bigint NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "seat_id" bigint NULL REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "gateways_login" VALUES(1,'fix','TRAD-2AES3T',0,'',NULL,2,11);
INSERT INTO "gateways_login" VALUES(2,'binary','MWGX4A5QDEVK',0,'',NULL,2,11);
INSERT INTO "gateways_login" VALUES(3,'fix','TRA0-KF6T6J',0,'',NULL,2,12);
INSERT INTO "gateways_login" VALUES(4,'binary','MWCFX5JYSMMW',0,'',NULL,2,12);
INSERT INTO "gateways_login" VALUES(5,'fix','TRA1-XZB247',0,'',NULL,2,13);
INSERT INTO "gateways_login" VALUES(6,'binary','AUPR3X7GUW2A',0,'',NULL,2,13);
CREATE TABLE "gateways_progress" ("login_id" bigint NOT NULL PRIMARY KEY REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, "next_in" bigint NOT NULL, "next_out" bigint NOT NULL, "followed" bigint NOT NULL, "holder" varchar(100) NOT NULL, "held_until" bigint NOT NULL, "owes_cancel" bool NOT NULL);
INSERT INTO "gateways_progress" VALUES(1,4,4,38,'',0,0);
INSERT INTO "gateways_progress" VALUES(4,3,2,39,'',0,0);
CREATE TABLE "gateways_readkey" ("seat_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_seat" ("id") DEFERRABLE INITIALLY DEFERRED, "key" varchar(32) NOT NULL UNIQUE);
INSERT INTO "gateways_readkey" VALUES(54,'WNLxJiwRxdKsfAbdJSSv4A');
CREATE TABLE "gateways_reportedorder" ("order_id" varchar(90) NOT NULL, "body" text NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "order_id"));
INSERT INTO "gateways_reportedorder" VALUES('11:fix1','["11:fix1",38,"fix1",["TRAD","TRAD","TRAD-2AES3T","trader-11","",""],"XYZ","buy",100,215000,{},null,null,"",0,0,null,null,""]',1);
INSERT INTO "gateways_reportedorder" VALUES('12:bin1','["12:bin1",39,"bin1",["TRA0","TRA0","binary-4","trader-12","",""],"XYZ","buy",100,214000,{},null,null,"",0,0,null,null,""]',4);
CREATE TABLE "gateways_sentmessage" ("seq" bigint NOT NULL, "body" BLOB NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "seq"));
INSERT INTO "gateways_sentmessage" VALUES(2,X'383D4649582E342E3201393D3139360133353D380134393D4F50454E42454C4C0135363D545241442D3241455333540133343D320135323D32303236313233312D31333A35373A34342E3532340133373D33380131313D666978310131373D303030303136303030300132303D30013135303D300133393D300135353D58595A0135343D310133383D3130300134303D320135393D300133323D300133313D30013135313D3130300131343D3001363D300136303D32303236313233312D31333A35373A34342E3532300134343D32312E35300131303D30333001',1);
INSERT INTO "gateways_sentmessage" VALUES(1,X'00910038000000010000002702FEF9E4545241300000000000000000000000000000000062696E3100000000000000000000000000000000',4);
CREATE TABLE "gateways_usedref" ("ref" varchar(64) NOT NULL, "order_id" varchar(90) NOT NULL, "login_id" bigint NOT NULL REFERENCES "gateways_login" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("login_id", "ref"));
INSERT INTO "gateways_usedref" VALUES('fix1','11:fix1',1);
INSERT INTO "gateways_usedref" VALUES('bin1','12:bin1',4);
CREATE TABLE "markets_ending" ("market_id" bigint NOT NULL PRIMARY KEY REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "last_seq" bigint NULL, "cast" text NOT NULL);
INSERT INTO "markets_ending" VALUES(6,53,'{"seats":{"53":{"name":"Robot market maker 1","identity":["ROBO","ROBO","seat-53","trader-55","",""],"firm_name":"Robot market maker 1","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"54":{"name":"Zoë Álvarez","identity":["SOLO","SOLO","seat-54","trader-56","",""],"firm_name":"Solo","default_stp":"","default_level":"","badge":"","claimed":true,"removed":false}},"firms":[{"etp_id":"BLUE","name":"Blue","clearing_firm":""},{"etp_id":"REDX","name":"Red","clearing_firm":""},{"etp_id":"ROBO","name":"Robot market maker 1","clearing_firm":""},{"etp_id":"SOLO","name":"Solo","clearing_firm":""}],"stakes":[],"limits":{"max_order_qty":null,"max_position":null,"short_sales":true,"short_exempt":false,"max_open_orders":1000,"messages_per_second":50,"buying_power":null},"away_market":false}');
INSERT INTO "markets_ending" VALUES(8,59,'{"seats":{"65":{"name":"Robot issuer 1","identity":["ROBO","ROBO","seat-65","trader-67","",""],"firm_name":"Robot issuer 1","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"66":{"name":"Robot at desk 1","identity":["BIDR","BIDR","seat-66","trader-68","",""],"firm_name":"Bidder","default_stp":"","default_level":"","badge":"","claimed":false,"removed":true},"67":{"name":"Robot at desk 2","identity":["BID0","BID0","seat-67","trader-69","",""],"firm_name":"Bidder 2","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"68":{"name":"Robot at desk 3","identity":["BID1","BID1","seat-68","trader-70","",""],"firm_name":"Bidder 3","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"69":{"name":"Robot at desk 4","identity":["BID2","BID2","seat-69","trader-71","",""],"firm_name":"Bidder 4","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"70":{"name":"Robot at desk 5","identity":["BID3","BID3","seat-70","trader-72","",""],"firm_name":"Bidder 5","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"71":{"name":"Robot at desk 6","identity":["BID4","BID4","seat-71","trader-73","",""],"firm_name":"Bidder 6","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"72":{"name":"Robot at desk 7","identity":["BID5","BID5","seat-72","trader-74","",""],"firm_name":"Bidder 7","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"73":{"name":"Robot at desk 8","identity":["BID6","BID6","seat-73","trader-75","",""],"firm_name":"Bidder 8","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"74":{"name":"Robot at desk 9","identity":["BID7","BID7","seat-74","trader-76","",""],"firm_name":"Bidder 9","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"75":{"name":"Robot at desk 10","identity":["BID8","BID8","seat-75","trader-77","",""],"firm_name":"Bidder 10","default_stp":"","default_level":"","badge":"","claimed":false,"removed":false},"76":{"name":"Zoë Álvarez","identity":["BIDR","BIDR","seat-76","trader-78","",""],"firm_name":"Bidder","default_stp":"","default_level":"","badge":"","claimed":true,"removed":false}},"firms":[{"etp_id":"BIDR","name":"Bidder","clearing_firm":""},{"etp_id":"BID8","name":"Bidder 10","clearing_firm":""},{"etp_id":"BID0","name":"Bidder 2","clearing_firm":""},{"etp_id":"BID1","name":"Bidder 3","clearing_firm":""},{"etp_id":"BID2","name":"Bidder 4","clearing_firm":""},{"etp_id":"BID3","name":"Bidder 5","clearing_firm":""},{"etp_id":"BID4","name":"Bidder 6","clearing_firm":""},{"etp_id":"BID5","name":"Bidder 7","clearing_firm":""},{"etp_id":"BID6","name":"Bidder 8","clearing_firm":""},{"etp_id":"BID7","name":"Bidder 9","clearing_firm":""},{"etp_id":"BLUE","name":"Blue","clearing_firm":""},{"etp_id":"REDX","name":"Red","clearing_firm":""},{"etp_id":"ROBO","name":"Robot issuer 1","clearing_firm":""}],"stakes":[],"limits":{"max_order_qty":1,"max_position":null,"short_sales":true,"short_exempt":false,"max_open_orders":1000,"messages_per_second":50,"buying_power":null},"away_market":false}');
CREATE TABLE "markets_journalblock" ("first_seq" bigint NOT NULL, "last_seq" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "body" BLOB NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "last_seq"));
INSERT INTO "markets_journalblock" VALUES(1,58,3,X'78DACD9A4D8FA3381086F7B7704E4B80B1F938B6E6B2976D69AE51D4A2C13D414D7006C8F4B646F9EFEBC21FB193902184B091BA154281FDFAC1AE2A17F9ED34F4A793780B276D5F378D93B80BE78DA66D7790A75F9DA92D36D44950E0BBFC64C6369BB4CA9DE4B7D37E6DF979A7622D7516CE4701679D2CAD325A3EA565E9400B6D0A57365D93042F9CE66BF3C64A27A97665C9BFD1A62958A5BEBEB33AA3BC91B6DED1FD7EFFD76FA1CE9F4E1D08E13D9C5356B312AEAFD91B6B13975F52B2560833A4A0794085E34005F707156A50396D3E124F71F20C19781E48D13848E4FE90221B92AF20F9868C701E48F13848D1FD21C53624A4202143463C0BA4D01D07C973EF4E09A499940245293075CCE3BE436F24A6FBFB6F906662C20A133675CCE3BC437F24A6FB7B6F906662220A133175CCE3BE433412D3FDFD37483331850A5368EA98C78187C1484CF7F7E020CDC414294C91A96326173E36B59CC185631B53AC30C5A68E995C3819896906174E6C4C3A03774D1D13BAF034FF05A00C21AC2ABF5EDF6BB6E1D6CFB4688BEA07B736D99AE63B10F69E968D45654A8FAD7A31E59CE97242E7DCB4E90FB3BF9AEDE03C44F9CE9238DB9A3EB12DAD8002CD5895F36E89F53CC843EF87FCF0A177227EF4D07B00FFB1B36FE43E74D68BBC87CE3691FFD0591E420F9D5DA1E0A1B31A841F3A9B4013468D9CA6E5D918B6A575C1C4E13AED22D772C9E30848592C631423D75D2DBAF0BA5A2CB90717868860CF32C4D21046B6817B2D69F0906F193C69C0AE872D83AF0CD8B50D481A0212449621900682F879D380A5C10B83C03210D594EF93836165C2BF2926B23AA735E75D007B12263582CD11FBACF8D964E93CFFFD0DF236F901B3E489C0056D9DF2FB9E08E4BEF0B7E2C6228706DF765FFCC4CF56F4BEAD0B9E9125E2F1EC170EFD45AB161E9D16906619DD8AFCD1D4B05FE82B6ADA9CDA8F9AE692795AF3AABA6DD67C04F2DB7E7598D4CEF3CB3FDFE4404416C2EAE2475101909CB15A958B79F7CE1B7427856BD6D174AC233E8EE888B527587B9A7574601DBAC3588B193F8CB5D0D0CF5A69B49A1EC73ABA9A753C1DEB988F233E62ED0BD6BE661D1BACBD61AC851319C65A68E867AD345A4D8F631D5FCB3A7027631DBA491DB847AC91608D14EB6E2E2BD6FE40D69D5F1EC45A6AE865AD355A4D8F620DC9EE95ACBDE9587B7C1CDE11EB40B00E346BCF608D86B116A16E186BA1A19FB5D268353D8EB577356B7F3AD63E1F877FC41A0BD658B3F60DD6C140D65DF6308CB5D0D0CF5A69B49A1EC7DABF9A359A8E35E2E34047AC89604D346B64B0C6C3588B846C186BA1A19FB5D268353D8E35BA9A75301DEB808F2338621D0AD6A1661D18ACC930D622C71DC65A68E867AD345A4D8F631D5CCD1A4FC71AF371E023D691601D69D6D8601D0E632DB60DC3580B0DFDAC9546ABE971ACF1D5ACC974AC49023DD8ACBF0BD6DF356B62B08E06EE655C77F0BC161AFA592B8D56D3E3581383751FDD70A662BBAC1DE83AFBD16F6E8249CBA46569BD7CE003B74A03727FA80A04BA3220F732AA3EA00B0332EF56E5015D179039A2AA0EE8B280CC67547140570564EC55B5015D149071429506744D40FA345519D02501B9FE546140570444416021A68C551008E2FFAB1A83457962B1048247FFE74A17F8A66D07AD72F679D8F4706793A5CD1ADE77CB65D4AC53BEDEE08E6EA92418D645DA14F0D2435C6348992E2B273861EFEFB4B612F3EF2FCF2FFCBBFC101B4EC3D1935347DFD0AE42D72D7C7C70C743B79B5A44FF8ED3D07968DDF43ED8F23EF8C28E73A8A7E7909B0F310A4DFEA61C5D54334F12893384C495E599AC4279DA9AA60DD43A9D5DC31FDAC01CA26F7CFC68D7B24DDA1699AC97EA01A329A7DA26AD3F6E9D696B56B73725705AC7A5C9A694DE9EC45D9E6ED00FCD5FC5A83AF47F9C82B7A5D3F042F53CA65DD642F55CBB53F9EEF588805A6B35E5AB915672210A1F96B1B2E45E2C976F8E173ABEC9C1783C24C8B4010E6554834319C8BA4311BBE05086A5EE50442E389441090E55BC59AD3A505D5FD00E5EA9B235D88CE7DCCD2B3E289E2CBDDA155AF060AF27AEE6EC2C13B71FA6822BEF3E9C092E75A913A949BB441747A96AA39376E95FEC52950827EDD2BB085655CA26EDD235BADCAED306BA149FDC4DB3AA2DAA1DDB35673D70B790555DA35BC8AAD35E773BEB2F2C80A0FC99C9D91F58E09B763859C938A481E14D15DE4EC21BFD775B804B319EC2E9DDAA9434EE6E551C1977B7DA828EBADB883443EE3F997F80383F3BF77A675838E70CABE9AF827E9A130C59136CC2CD15CFB09DFDFE3F4A861E01',8);
CREATE TABLE "markets_journalentry" ("seq" bigint NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "body" text NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "seq"));
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":15,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":15,"role":"desk:1","lot":1}}}',3);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":16,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":16,"role":"desk:2","lot":2}}}',3);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":17,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":17,"role":"desk:3","lot":3}}}',3);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":18,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":18,"role":"desk:4","lot":4}}}',3);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":19,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":19,"role":"desk:5","lot":5}}}',3);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":20,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":20,"role":"desk:6","lot":6}}}',3);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":21,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":21,"role":"desk:7","lot":7}}}',3);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":22,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":22,"role":"desk:8","lot":8}}}',3);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":23,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":23,"role":"desk:9","lot":9}}}',3);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":24,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":24,"role":"desk:10","lot":10}}}',3);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":25,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":25,"role":"desk:11","lot":11}}}',3);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":26,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":26,"role":"desk:12","lot":12}}}',3);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":27,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":27,"role":"desk:13","lot":13}}}',3);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":28,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":28,"role":"desk:14","lot":14}}}',3);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":29,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":29,"role":"desk:15","lot":15}}}',3);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":30,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":30,"role":"desk:16","lot":16}}}',3);
INSERT INTO "markets_journalentry" VALUES(33,3,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":31,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(34,3,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":31,"role":"desk:17","lot":17}}}',3);
INSERT INTO "markets_journalentry" VALUES(35,3,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":32,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(36,3,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":32,"role":"desk:18","lot":18}}}',3);
INSERT INTO "markets_journalentry" VALUES(37,3,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":33,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(38,3,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":33,"role":"desk:19","lot":19}}}',3);
INSERT INTO "markets_journalentry" VALUES(39,3,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":34,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(40,3,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":34,"role":"desk:20","lot":20}}}',3);
INSERT INTO "markets_journalentry" VALUES(41,3,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":35,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(42,3,'{"seq":42,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":35,"role":"desk:21","lot":21}}}',3);
INSERT INTO "markets_journalentry" VALUES(43,3,'{"seq":43,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":36,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(44,3,'{"seq":44,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":36,"role":"desk:0","lot":0}}}',3);
INSERT INTO "markets_journalentry" VALUES(45,3,'{"seq":45,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(46,3,'{"seq":46,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(47,3,'{"seq":47,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":30}}}',3);
INSERT INTO "markets_journalentry" VALUES(48,3,'{"seq":48,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":15,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(49,3,'{"seq":49,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":16,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(50,3,'{"seq":50,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":17,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(51,3,'{"seq":51,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":18,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(52,3,'{"seq":52,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":19,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(53,3,'{"seq":53,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":20,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(54,3,'{"seq":54,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":21,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(55,3,'{"seq":55,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":22,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(56,3,'{"seq":56,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":23,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(57,3,'{"seq":57,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":24,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(58,3,'{"seq":58,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":25,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(59,3,'{"seq":59,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":26,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(60,3,'{"seq":60,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":27,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(61,3,'{"seq":61,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":28,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(62,3,'{"seq":62,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":29,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(63,3,'{"seq":63,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":30,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(64,3,'{"seq":64,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":31,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(65,3,'{"seq":65,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":32,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(66,3,'{"seq":66,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":33,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(67,3,'{"seq":67,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":34,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(68,3,'{"seq":68,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":35,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(69,3,'{"seq":69,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":36,"symbol":null,"session":null,"forced":true}}}',3);
INSERT INTO "markets_journalentry" VALUES(70,3,'{"seq":70,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"deal","data":{"round":1,"period":1,"hands":[[15,false,[10000],false],[16,true,[15000],false],[17,false,[25000],false],[18,true,[25000],false],[19,false,[15000],false],[20,true,[10000],false],[21,false,[30000],false],[22,true,[32500],false],[23,false,[7500],false],[24,true,[20000],false],[25,false,[20000],false],[26,true,[12500],false],[27,false,[27500],false],[28,true,[27500],false],[29,false,[12500],false],[30,true,[17500],false],[31,false,[22500],false],[32,true,[22500],false],[33,false,[17500],false],[34,true,[7500],false],[35,false,[32500],false],[36,true,[30000],false]]}}}',3);
INSERT INTO "markets_journalentry" VALUES(71,3,'{"seq":71,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":15,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(72,3,'{"seq":72,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":17,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(73,3,'{"seq":73,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":19,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(74,3,'{"seq":74,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":21,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(75,3,'{"seq":75,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":23,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(76,3,'{"seq":76,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":25,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(77,3,'{"seq":77,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":27,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(78,3,'{"seq":78,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":29,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(79,3,'{"seq":79,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":31,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(80,3,'{"seq":80,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":33,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(81,3,'{"seq":81,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":35,"cash":1000000,"shares":{"UNIT":1},"basis":1014000}}',3);
INSERT INTO "markets_journalentry" VALUES(82,3,'{"seq":82,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',3);
INSERT INTO "markets_journalentry" VALUES(83,3,'{"seq":83,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"UNIT","automatic":true}',3);
INSERT INTO "markets_journalentry" VALUES(84,3,'{"seq":84,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":120}}}',3);
INSERT INTO "markets_journalentry" VALUES(85,3,'{"seq":85,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',3);
INSERT INTO "markets_journalentry" VALUES(86,3,'{"seq":86,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"17:r86","owner":["SEL0","SEL0","seat-17","trader-19","",""],"side":"sell","qty":1,"price":30800},"events":[{"type":"accepted","id":"17:r86"},{"type":"rested","id":"17:r86","price":30800,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":17,"origin":{"door":"robot"},"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(87,3,'{"seq":87,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"21:r87","owner":["SEL2","SEL2","seat-21","trader-23","",""],"side":"sell","qty":1,"price":40200},"events":[{"type":"accepted","id":"21:r87"},{"type":"rested","id":"21:r87","price":40200,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":21,"origin":{"door":"robot"},"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(88,3,'{"seq":88,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"24:r88","owner":["BUY4","BUY4","seat-24","trader-26","",""],"side":"buy","qty":1,"price":11800},"events":[{"type":"accepted","id":"24:r88"},{"type":"rested","id":"24:r88","price":11800,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":24,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(89,3,'{"seq":89,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"18:r89","owner":["BUY1","BUY1","seat-18","trader-20","",""],"side":"buy","qty":1,"price":11100},"events":[{"type":"accepted","id":"18:r89"},{"type":"rested","id":"18:r89","price":11100,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":18,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(90,3,'{"seq":90,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"16:r90","owner":["BUY0","BUY0","seat-16","trader-18","",""],"side":"buy","qty":1,"price":11600},"events":[{"type":"accepted","id":"16:r90"},{"type":"rested","id":"16:r90","price":11600,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":16,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(91,3,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"26:r91","owner":["BUY5","BUY5","seat-26","trader-28","",""],"side":"buy","qty":1,"price":8400},"events":[{"type":"accepted","id":"26:r91"},{"type":"rested","id":"26:r91","price":8400,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":26,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(92,3,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"28:r92","owner":["BUY6","BUY6","seat-28","trader-30","",""],"side":"buy","qty":1,"price":9400},"events":[{"type":"accepted","id":"28:r92"},{"type":"rested","id":"28:r92","price":9400,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":28,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(93,3,'{"seq":93,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"20:r93","owner":["BUY2","BUY2","seat-20","trader-22","",""],"side":"buy","qty":1,"price":7700},"events":[{"type":"accepted","id":"20:r93"},{"type":"rested","id":"20:r93","price":7700,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":20,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(94,3,'{"seq":94,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"27:r94","owner":["SEL5","SEL5","seat-27","trader-29","",""],"side":"sell","qty":1,"price":31900},"events":[{"type":"accepted","id":"27:r94"},{"type":"rested","id":"27:r94","price":31900,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":27,"origin":{"door":"robot"},"bid":11800,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(95,3,'{"seq":95,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"replace","id":"24:r88","price":12200},"events":[{"type":"replaced","id":"24:r88","qty":1,"open_qty":1,"limit":12200,"stp":null,"kept_time":false},{"type":"rested","id":"24:r88","price":12200,"open_qty":1,"shown_qty":1}],"symbol":"UNIT","seat":24,"origin":{"door":"robot"},"bid":12200,"ask":30800}',3);
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"stakes","stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]]},"symbol":"XYZ"}',4);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":37,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":37,"role":"robot:0","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":37,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":38,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":38,"role":"robot:1","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":38,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":39,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":39,"role":"robot:2","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":39,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":41,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":41,"role":"desk:1","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":41,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":42,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":42,"role":"desk:2","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":42,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":43,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":43,"role":"desk:3","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":43,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":44,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":44,"role":"desk:4","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":44,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":45,"symbol":null,"session":null,"forced":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":45,"role":"desk:5","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":45,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":46,"role":"desk:0","lot":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":46,"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}}',4);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',4);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',4);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":220000}}}}',4);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',4);
INSERT INTO "markets_journalentry" VALUES(33,3,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r33","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":218900,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r33"},{"type":"rested","id":"37:r33","price":218900,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":218900}',4);
INSERT INTO "markets_journalentry" VALUES(34,3,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r34","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":221100,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r34"},{"type":"rested","id":"37:r34","price":221100,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":218900,"ask":221100}',4);
INSERT INTO "markets_journalentry" VALUES(35,3,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":209000,"high":231000}],"symbol":"XYZ","bid":218900,"ask":221100,"automatic":true}',4);
INSERT INTO "markets_journalentry" VALUES(36,3,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":300}}}',4);
INSERT INTO "markets_journalentry" VALUES(37,3,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"37:r33"},"events":[{"type":"cancelled","id":"37:r33","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"ask":221100}',4);
INSERT INTO "markets_journalentry" VALUES(38,3,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"37:r34"},"events":[{"type":"cancelled","id":"37:r34","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"}}',4);
INSERT INTO "markets_journalentry" VALUES(39,3,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r39","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":219500},"events":[{"type":"accepted","id":"37:r39"},{"type":"rested","id":"37:r39","price":219500,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500}',4);
INSERT INTO "markets_journalentry" VALUES(40,3,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r40","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":200,"price":220500},"events":[{"type":"accepted","id":"37:r40"},{"type":"rested","id":"37:r40","price":220500,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(41,3,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r41","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219400},"events":[{"type":"accepted","id":"37:r41"},{"type":"rested","id":"37:r41","price":219400,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(42,3,'{"seq":42,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r42","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":220600},"events":[{"type":"accepted","id":"37:r42"},{"type":"rested","id":"37:r42","price":220600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(43,3,'{"seq":43,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r43","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":219300},"events":[{"type":"accepted","id":"37:r43"},{"type":"rested","id":"37:r43","price":219300,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(44,3,'{"seq":44,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r44","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":200,"price":220700},"events":[{"type":"accepted","id":"37:r44"},{"type":"rested","id":"37:r44","price":220700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(45,3,'{"seq":45,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r45","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219200},"events":[{"type":"accepted","id":"37:r45"},{"type":"rested","id":"37:r45","price":219200,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(46,3,'{"seq":46,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r46","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":220800},"events":[{"type":"accepted","id":"37:r46"},{"type":"rested","id":"37:r46","price":220800,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(47,3,'{"seq":47,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r47","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":500,"price":219100},"events":[{"type":"accepted","id":"37:r47"},{"type":"rested","id":"37:r47","price":219100,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(48,3,'{"seq":48,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r48","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":220900},"events":[{"type":"accepted","id":"37:r48"},{"type":"rested","id":"37:r48","price":220900,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(49,3,'{"seq":49,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r49","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219000},"events":[{"type":"accepted","id":"37:r49"},{"type":"rested","id":"37:r49","price":219000,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(50,3,'{"seq":50,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r50","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":221000},"events":[{"type":"accepted","id":"37:r50"},{"type":"rested","id":"37:r50","price":221000,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(51,3,'{"seq":51,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r51","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":216400,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r51"},{"type":"rested","id":"37:r51","price":216400,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(52,3,'{"seq":52,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"37:r52","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":223600,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r52"},{"type":"rested","id":"37:r52","price":223600,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(53,3,'{"seq":53,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',4);
INSERT INTO "markets_journalentry" VALUES(54,3,'{"seq":54,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":224400}}}}',4);
INSERT INTO "markets_journalentry" VALUES(55,3,'{"seq":55,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"42:r55","owner":["KEEL","KEEL","seat-42","trader-44","",""],"side":"sell","qty":200,"price":222600,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"42:r55"},{"type":"rested","id":"42:r55","price":222600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":42,"origin":{"door":"robot"},"bid":219500,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(56,3,'{"seq":56,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r39"},"events":[{"type":"cancelled","id":"37:r39","qty":400,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219400,"ask":220500}',4);
INSERT INTO "markets_journalentry" VALUES(57,3,'{"seq":57,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r40"},"events":[{"type":"cancelled","id":"37:r40","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219400,"ask":220600}',4);
INSERT INTO "markets_journalentry" VALUES(58,3,'{"seq":58,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r41"},"events":[{"type":"cancelled","id":"37:r41","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219300,"ask":220600}',4);
INSERT INTO "markets_journalentry" VALUES(59,3,'{"seq":59,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r42"},"events":[{"type":"cancelled","id":"37:r42","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219300,"ask":220700}',4);
INSERT INTO "markets_journalentry" VALUES(60,3,'{"seq":60,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r43"},"events":[{"type":"cancelled","id":"37:r43","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219200,"ask":220700}',4);
INSERT INTO "markets_journalentry" VALUES(61,3,'{"seq":61,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r44"},"events":[{"type":"cancelled","id":"37:r44","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219200,"ask":220800}',4);
INSERT INTO "markets_journalentry" VALUES(62,3,'{"seq":62,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r45"},"events":[{"type":"cancelled","id":"37:r45","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219100,"ask":220800}',4);
INSERT INTO "markets_journalentry" VALUES(63,3,'{"seq":63,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r46"},"events":[{"type":"cancelled","id":"37:r46","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219100,"ask":220900}',4);
INSERT INTO "markets_journalentry" VALUES(64,3,'{"seq":64,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r47"},"events":[{"type":"cancelled","id":"37:r47","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219000,"ask":220900}',4);
INSERT INTO "markets_journalentry" VALUES(65,3,'{"seq":65,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r48"},"events":[{"type":"cancelled","id":"37:r48","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219000,"ask":221000}',4);
INSERT INTO "markets_journalentry" VALUES(66,3,'{"seq":66,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r49"},"events":[{"type":"cancelled","id":"37:r49","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":216400,"ask":221000}',4);
INSERT INTO "markets_journalentry" VALUES(67,3,'{"seq":67,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r50"},"events":[{"type":"cancelled","id":"37:r50","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":216400,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(68,3,'{"seq":68,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r51"},"events":[{"type":"cancelled","id":"37:r51","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(69,3,'{"seq":69,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"37:r52"},"events":[{"type":"cancelled","id":"37:r52","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(70,3,'{"seq":70,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r70","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":220200},"events":[{"type":"accepted","id":"37:r70"},{"type":"rested","id":"37:r70","price":220200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(71,3,'{"seq":71,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r71","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":221200},"events":[{"type":"accepted","id":"37:r71"},{"type":"rested","id":"37:r71","price":221200,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(72,3,'{"seq":72,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r72","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":220100},"events":[{"type":"accepted","id":"37:r72"},{"type":"rested","id":"37:r72","price":220100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(73,3,'{"seq":73,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r73","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":221300},"events":[{"type":"accepted","id":"37:r73"},{"type":"rested","id":"37:r73","price":221300,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(74,3,'{"seq":74,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r74","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":300,"price":220000},"events":[{"type":"accepted","id":"37:r74"},{"type":"rested","id":"37:r74","price":220000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(75,3,'{"seq":75,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r75","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":221400},"events":[{"type":"accepted","id":"37:r75"},{"type":"rested","id":"37:r75","price":221400,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(76,3,'{"seq":76,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r76","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":219900},"events":[{"type":"accepted","id":"37:r76"},{"type":"rested","id":"37:r76","price":219900,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(77,3,'{"seq":77,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r77","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":600,"price":221500},"events":[{"type":"accepted","id":"37:r77"},{"type":"rested","id":"37:r77","price":221500,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(78,3,'{"seq":78,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r78","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":300,"price":219800},"events":[{"type":"accepted","id":"37:r78"},{"type":"rested","id":"37:r78","price":219800,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(79,3,'{"seq":79,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r79","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":200,"price":221600},"events":[{"type":"accepted","id":"37:r79"},{"type":"rested","id":"37:r79","price":221600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(80,3,'{"seq":80,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r80","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":219700},"events":[{"type":"accepted","id":"37:r80"},{"type":"rested","id":"37:r80","price":219700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(81,3,'{"seq":81,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r81","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":221700},"events":[{"type":"accepted","id":"37:r81"},{"type":"rested","id":"37:r81","price":221700,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(82,3,'{"seq":82,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r82","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":217400,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r82"},{"type":"rested","id":"37:r82","price":217400,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(83,3,'{"seq":83,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"37:r83","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":224600,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r83"},{"type":"rested","id":"37:r83","price":224600,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220200,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(84,3,'{"seq":84,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"44:r84","owner":["NRTH","NRTH","seat-44","trader-46","","FUNDHRBR"],"side":"buy","qty":200,"price":221200,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"44:r84"},{"type":"trade","buy_id":"44:r84","sell_id":"37:r71","qty":200,"price":221200,"buy_open_qty":0,"sell_open_qty":300,"taker":"buy"}],"symbol":"XYZ","seat":44,"origin":{"door":"robot"},"bid":220200,"ask":221200,"fees":{"taker":30,"rebate":20,"auction":10}}',4);
INSERT INTO "markets_journalentry" VALUES(85,3,'{"seq":85,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r70"},"events":[{"type":"cancelled","id":"37:r70","qty":400,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220100,"ask":221200}',4);
INSERT INTO "markets_journalentry" VALUES(86,3,'{"seq":86,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r71"},"events":[{"type":"cancelled","id":"37:r71","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220100,"ask":221300}',4);
INSERT INTO "markets_journalentry" VALUES(87,3,'{"seq":87,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r72"},"events":[{"type":"cancelled","id":"37:r72","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220000,"ask":221300}',4);
INSERT INTO "markets_journalentry" VALUES(88,3,'{"seq":88,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r73"},"events":[{"type":"cancelled","id":"37:r73","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220000,"ask":221400}',4);
INSERT INTO "markets_journalentry" VALUES(89,3,'{"seq":89,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r74"},"events":[{"type":"cancelled","id":"37:r74","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219900,"ask":221400}',4);
INSERT INTO "markets_journalentry" VALUES(90,3,'{"seq":90,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r75"},"events":[{"type":"cancelled","id":"37:r75","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219900,"ask":221500}',4);
INSERT INTO "markets_journalentry" VALUES(91,3,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r76"},"events":[{"type":"cancelled","id":"37:r76","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219800,"ask":221500}',4);
INSERT INTO "markets_journalentry" VALUES(92,3,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r77"},"events":[{"type":"cancelled","id":"37:r77","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219800,"ask":221600}',4);
INSERT INTO "markets_journalentry" VALUES(93,3,'{"seq":93,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r78"},"events":[{"type":"cancelled","id":"37:r78","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219700,"ask":221600}',4);
INSERT INTO "markets_journalentry" VALUES(94,3,'{"seq":94,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r79"},"events":[{"type":"cancelled","id":"37:r79","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":219700,"ask":221700}',4);
INSERT INTO "markets_journalentry" VALUES(95,3,'{"seq":95,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r80"},"events":[{"type":"cancelled","id":"37:r80","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":217400,"ask":221700}',4);
INSERT INTO "markets_journalentry" VALUES(96,3,'{"seq":96,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"37:r81"},"events":[{"type":"cancelled","id":"37:r81","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":217400,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(97,3,'{"seq":97,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r97","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":220800},"events":[{"type":"accepted","id":"37:r97"},{"type":"rested","id":"37:r97","price":220800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222600}',4);
INSERT INTO "markets_journalentry" VALUES(98,3,'{"seq":98,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r98","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":700,"price":221800},"events":[{"type":"accepted","id":"37:r98"},{"type":"rested","id":"37:r98","price":221800,"open_qty":700,"shown_qty":700}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(99,3,'{"seq":99,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r99","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":220700},"events":[{"type":"accepted","id":"37:r99"},{"type":"rested","id":"37:r99","price":220700,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(100,3,'{"seq":100,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r100","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":300,"price":221900},"events":[{"type":"accepted","id":"37:r100"},{"type":"rested","id":"37:r100","price":221900,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(101,3,'{"seq":101,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r101","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":500,"price":220600},"events":[{"type":"accepted","id":"37:r101"},{"type":"rested","id":"37:r101","price":220600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(102,3,'{"seq":102,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r102","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":200,"price":222000},"events":[{"type":"accepted","id":"37:r102"},{"type":"rested","id":"37:r102","price":222000,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(103,3,'{"seq":103,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r103","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":220500},"events":[{"type":"accepted","id":"37:r103"},{"type":"rested","id":"37:r103","price":220500,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(104,3,'{"seq":104,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r104","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":500,"price":222100},"events":[{"type":"accepted","id":"37:r104"},{"type":"rested","id":"37:r104","price":222100,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(105,3,'{"seq":105,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r105","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":500,"price":220400},"events":[{"type":"accepted","id":"37:r105"},{"type":"rested","id":"37:r105","price":220400,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(106,3,'{"seq":106,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r106","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":600,"price":222200},"events":[{"type":"accepted","id":"37:r106"},{"type":"rested","id":"37:r106","price":222200,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(107,3,'{"seq":107,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r107","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":300,"price":220300},"events":[{"type":"accepted","id":"37:r107"},{"type":"rested","id":"37:r107","price":220300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(108,3,'{"seq":108,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"37:r108","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":600,"price":222300},"events":[{"type":"accepted","id":"37:r108"},{"type":"rested","id":"37:r108","price":222300,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(109,3,'{"seq":109,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"42:r55"},"events":[{"type":"cancelled","id":"42:r55","qty":200,"reason":"user"}],"symbol":"XYZ","seat":42,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(110,3,'{"seq":110,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"42:r109","owner":["KEEL","KEEL","seat-42","trader-44","",""],"side":"sell","qty":200,"price":222600,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"42:r109"},{"type":"rested","id":"42:r109","price":222600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":42,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(111,3,'{"seq":111,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"45:r111","owner":["STHB","STHB","seat-45","trader-47","","FUNDHRBR"],"side":"sell","qty":100,"price":222600,"stp":"N","level":"mpid"},"events":[{"type":"accepted","id":"45:r111"},{"type":"rested","id":"45:r111","price":222600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":45,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(112,3,'{"seq":112,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r82"},"events":[{"type":"cancelled","id":"37:r82","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(113,3,'{"seq":113,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r83"},"events":[{"type":"cancelled","id":"37:r83","qty":38000,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221800}',4);
INSERT INTO "markets_journalentry" VALUES(114,3,'{"seq":114,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r98"},"events":[{"type":"cancelled","id":"37:r98","qty":700,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221900}',4);
INSERT INTO "markets_journalentry" VALUES(115,3,'{"seq":115,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r99"},"events":[{"type":"cancelled","id":"37:r99","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":221900}',4);
INSERT INTO "markets_journalentry" VALUES(116,3,'{"seq":116,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r100"},"events":[{"type":"cancelled","id":"37:r100","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222000}',4);
INSERT INTO "markets_journalentry" VALUES(117,3,'{"seq":117,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r101"},"events":[{"type":"cancelled","id":"37:r101","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222000}',4);
INSERT INTO "markets_journalentry" VALUES(118,3,'{"seq":118,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r102"},"events":[{"type":"cancelled","id":"37:r102","qty":200,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222100}',4);
INSERT INTO "markets_journalentry" VALUES(119,3,'{"seq":119,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r103"},"events":[{"type":"cancelled","id":"37:r103","qty":400,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222100}',4);
INSERT INTO "markets_journalentry" VALUES(120,3,'{"seq":120,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r104"},"events":[{"type":"cancelled","id":"37:r104","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222200}',4);
INSERT INTO "markets_journalentry" VALUES(121,3,'{"seq":121,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r105"},"events":[{"type":"cancelled","id":"37:r105","qty":500,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222200}',4);
INSERT INTO "markets_journalentry" VALUES(122,3,'{"seq":122,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r106"},"events":[{"type":"cancelled","id":"37:r106","qty":600,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(123,3,'{"seq":123,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"37:r107"},"events":[{"type":"cancelled","id":"37:r107","qty":300,"reason":"user"}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":220800,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(124,3,'{"seq":124,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r124","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":200,"price":221300},"events":[{"type":"accepted","id":"37:r124"},{"type":"rested","id":"37:r124","price":221300,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(125,3,'{"seq":125,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r125","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":221200},"events":[{"type":"accepted","id":"37:r125"},{"type":"rested","id":"37:r125","price":221200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(126,3,'{"seq":126,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r126","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":222400},"events":[{"type":"accepted","id":"37:r126"},{"type":"rested","id":"37:r126","price":222400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(127,3,'{"seq":127,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r127","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":221100},"events":[{"type":"accepted","id":"37:r127"},{"type":"rested","id":"37:r127","price":221100,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(128,3,'{"seq":128,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r128","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":500,"price":222500},"events":[{"type":"accepted","id":"37:r128"},{"type":"rested","id":"37:r128","price":222500,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(129,3,'{"seq":129,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r129","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":400,"price":221000},"events":[{"type":"accepted","id":"37:r129"},{"type":"rested","id":"37:r129","price":221000,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(130,3,'{"seq":130,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r130","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":222600},"events":[{"type":"accepted","id":"37:r130"},{"type":"rested","id":"37:r130","price":222600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(131,3,'{"seq":131,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r131","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":600,"price":220900},"events":[{"type":"accepted","id":"37:r131"},{"type":"rested","id":"37:r131","price":220900,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(132,3,'{"seq":132,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r132","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":400,"price":222700},"events":[{"type":"accepted","id":"37:r132"},{"type":"rested","id":"37:r132","price":222700,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(133,3,'{"seq":133,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r133","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"sell","qty":300,"price":222800},"events":[{"type":"accepted","id":"37:r133"},{"type":"rested","id":"37:r133","price":222800,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(134,3,'{"seq":134,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r134","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"buy","qty":38000,"price":218400,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r134"},{"type":"rested","id":"37:r134","price":218400,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(135,3,'{"seq":135,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"37:r135","owner":["ROBO","ROBO","seat-37","trader-39","",""],"side":"short","qty":38000,"price":225600,"terms":{"show":2000}},"events":[{"type":"accepted","id":"37:r135"},{"type":"rested","id":"37:r135","price":225600,"open_qty":38000,"shown_qty":2000}],"symbol":"XYZ","seat":37,"origin":{"door":"robot"},"marked_short":true,"bid":221300,"ask":222300}',4);
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":47,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":47,"role":"robot:0","lot":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":47,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":48,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":48,"role":"robot:1","lot":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":48,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":49,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":49,"role":"robot:2","lot":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":49,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":51,"symbol":null,"session":null,"forced":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":51,"role":"desk:1","lot":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":51,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":52,"role":"desk:0","lot":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":52,"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}}',5);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',5);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',5);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":500000}}}}',5);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',5);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r20","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":497200,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r20"},{"type":"rested","id":"47:r20","price":497200,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497200}',5);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r21","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":502800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r21"},{"type":"rested","id":"47:r21","price":502800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":497200,"ask":502800}',5);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":475000,"high":525000}],"symbol":"XYZ","bid":497200,"ask":502800,"automatic":true}',5);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":600}}}',5);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"47:r20"},"events":[{"type":"cancelled","id":"47:r20","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"ask":502800}',5);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"47:r21"},"events":[{"type":"cancelled","id":"47:r21","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"}}',5);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r26","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":700,"price":498400},"events":[{"type":"accepted","id":"47:r26"},{"type":"rested","id":"47:r26","price":498400,"open_qty":700,"shown_qty":700}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400}',5);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r27","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":501600},"events":[{"type":"accepted","id":"47:r27"},{"type":"rested","id":"47:r27","price":501600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r28","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":600,"price":498200},"events":[{"type":"accepted","id":"47:r28"},{"type":"rested","id":"47:r28","price":498200,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r29","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":501800},"events":[{"type":"accepted","id":"47:r29"},{"type":"rested","id":"47:r29","price":501800,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r30","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":498000},"events":[{"type":"accepted","id":"47:r30"},{"type":"rested","id":"47:r30","price":498000,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r31","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":502000},"events":[{"type":"accepted","id":"47:r31"},{"type":"rested","id":"47:r31","price":502000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r32","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":497800},"events":[{"type":"accepted","id":"47:r32"},{"type":"rested","id":"47:r32","price":497800,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(33,3,'{"seq":33,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r33","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":400,"price":502200},"events":[{"type":"accepted","id":"47:r33"},{"type":"rested","id":"47:r33","price":502200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(34,3,'{"seq":34,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r34","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":497600},"events":[{"type":"accepted","id":"47:r34"},{"type":"rested","id":"47:r34","price":497600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(35,3,'{"seq":35,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r35","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":500,"price":502400},"events":[{"type":"accepted","id":"47:r35"},{"type":"rested","id":"47:r35","price":502400,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(36,3,'{"seq":36,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r36","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":497400},"events":[{"type":"accepted","id":"47:r36"},{"type":"rested","id":"47:r36","price":497400,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(37,3,'{"seq":37,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r37","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":502600},"events":[{"type":"accepted","id":"47:r37"},{"type":"rested","id":"47:r37","price":502600,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(38,3,'{"seq":38,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r38","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":492200,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r38"},{"type":"rested","id":"47:r38","price":492200,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(39,3,'{"seq":39,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"47:r39","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":507800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r39"},{"type":"rested","id":"47:r39","price":507800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":498400,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(40,3,'{"seq":40,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"news","data":{"text":"Profits are up","symbol":null,"move_bp":200}}}',5);
INSERT INTO "markets_journalentry" VALUES(41,3,'{"seq":41,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":510000}}}}',5);
INSERT INTO "markets_journalentry" VALUES(42,3,'{"seq":42,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r26"},"events":[{"type":"cancelled","id":"47:r26","qty":700,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498200,"ask":501600}',5);
INSERT INTO "markets_journalentry" VALUES(43,3,'{"seq":43,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r27"},"events":[{"type":"cancelled","id":"47:r27","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498200,"ask":501800}',5);
INSERT INTO "markets_journalentry" VALUES(44,3,'{"seq":44,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r28"},"events":[{"type":"cancelled","id":"47:r28","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498000,"ask":501800}',5);
INSERT INTO "markets_journalentry" VALUES(45,3,'{"seq":45,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r29"},"events":[{"type":"cancelled","id":"47:r29","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":498000,"ask":502000}',5);
INSERT INTO "markets_journalentry" VALUES(46,3,'{"seq":46,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r30"},"events":[{"type":"cancelled","id":"47:r30","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497800,"ask":502000}',5);
INSERT INTO "markets_journalentry" VALUES(47,3,'{"seq":47,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r31"},"events":[{"type":"cancelled","id":"47:r31","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497800,"ask":502200}',5);
INSERT INTO "markets_journalentry" VALUES(48,3,'{"seq":48,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r32"},"events":[{"type":"cancelled","id":"47:r32","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497600,"ask":502200}',5);
INSERT INTO "markets_journalentry" VALUES(49,3,'{"seq":49,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r33"},"events":[{"type":"cancelled","id":"47:r33","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497600,"ask":502400}',5);
INSERT INTO "markets_journalentry" VALUES(50,3,'{"seq":50,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r34"},"events":[{"type":"cancelled","id":"47:r34","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497400,"ask":502400}',5);
INSERT INTO "markets_journalentry" VALUES(51,3,'{"seq":51,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r35"},"events":[{"type":"cancelled","id":"47:r35","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":497400,"ask":502600}',5);
INSERT INTO "markets_journalentry" VALUES(52,3,'{"seq":52,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r36"},"events":[{"type":"cancelled","id":"47:r36","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":492200,"ask":502600}',5);
INSERT INTO "markets_journalentry" VALUES(53,3,'{"seq":53,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r37"},"events":[{"type":"cancelled","id":"47:r37","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":492200,"ask":507800}',5);
INSERT INTO "markets_journalentry" VALUES(54,3,'{"seq":54,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r38"},"events":[{"type":"cancelled","id":"47:r38","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"ask":507800}',5);
INSERT INTO "markets_journalentry" VALUES(55,3,'{"seq":55,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"cancel","id":"47:r39"},"events":[{"type":"cancelled","id":"47:r39","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"}}',5);
INSERT INTO "markets_journalentry" VALUES(56,3,'{"seq":56,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r56","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":500000},"events":[{"type":"accepted","id":"47:r56"},{"type":"rested","id":"47:r56","price":500000,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000}',5);
INSERT INTO "markets_journalentry" VALUES(57,3,'{"seq":57,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r57","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":400,"price":503300},"events":[{"type":"accepted","id":"47:r57"},{"type":"rested","id":"47:r57","price":503300,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(58,3,'{"seq":58,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r58","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":499800},"events":[{"type":"accepted","id":"47:r58"},{"type":"rested","id":"47:r58","price":499800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(59,3,'{"seq":59,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r59","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":500,"price":503500},"events":[{"type":"accepted","id":"47:r59"},{"type":"rested","id":"47:r59","price":503500,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(60,3,'{"seq":60,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r60","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":499600},"events":[{"type":"accepted","id":"47:r60"},{"type":"rested","id":"47:r60","price":499600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(61,3,'{"seq":61,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r61","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":503700},"events":[{"type":"accepted","id":"47:r61"},{"type":"rested","id":"47:r61","price":503700,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(62,3,'{"seq":62,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r62","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":300,"price":499400},"events":[{"type":"accepted","id":"47:r62"},{"type":"rested","id":"47:r62","price":499400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(63,3,'{"seq":63,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r63","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":200,"price":503900},"events":[{"type":"accepted","id":"47:r63"},{"type":"rested","id":"47:r63","price":503900,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(64,3,'{"seq":64,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r64","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":499200},"events":[{"type":"accepted","id":"47:r64"},{"type":"rested","id":"47:r64","price":499200,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(65,3,'{"seq":65,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r65","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":504100},"events":[{"type":"accepted","id":"47:r65"},{"type":"rested","id":"47:r65","price":504100,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(66,3,'{"seq":66,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r66","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":600,"price":499000},"events":[{"type":"accepted","id":"47:r66"},{"type":"rested","id":"47:r66","price":499000,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(67,3,'{"seq":67,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r67","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":504300},"events":[{"type":"accepted","id":"47:r67"},{"type":"rested","id":"47:r67","price":504300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(68,3,'{"seq":68,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r68","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":493900,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r68"},{"type":"rested","id":"47:r68","price":493900,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(69,3,'{"seq":69,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"47:r69","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":509800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r69"},{"type":"rested","id":"47:r69","price":509800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(70,3,'{"seq":70,"at_ms":0,"beat":1,"day":1,"time":34201,"command":{"type":"order","id":"48:f1","owner":["ROB1","ROB1","seat-48","trader-50","",""],"side":"buy","qty":100,"price":500000},"events":[{"type":"accepted","id":"48:f1"},{"type":"rested","id":"48:f1","price":500000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":48,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(71,3,'{"seq":71,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r56"},"events":[{"type":"cancelled","id":"47:r56","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503300}',5);
INSERT INTO "markets_journalentry" VALUES(72,3,'{"seq":72,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r57"},"events":[{"type":"cancelled","id":"47:r57","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503500}',5);
INSERT INTO "markets_journalentry" VALUES(73,3,'{"seq":73,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r58"},"events":[{"type":"cancelled","id":"47:r58","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503500}',5);
INSERT INTO "markets_journalentry" VALUES(74,3,'{"seq":74,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r59"},"events":[{"type":"cancelled","id":"47:r59","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503700}',5);
INSERT INTO "markets_journalentry" VALUES(75,3,'{"seq":75,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r60"},"events":[{"type":"cancelled","id":"47:r60","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503700}',5);
INSERT INTO "markets_journalentry" VALUES(76,3,'{"seq":76,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r61"},"events":[{"type":"cancelled","id":"47:r61","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503900}',5);
INSERT INTO "markets_journalentry" VALUES(77,3,'{"seq":77,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r62"},"events":[{"type":"cancelled","id":"47:r62","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":503900}',5);
INSERT INTO "markets_journalentry" VALUES(78,3,'{"seq":78,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r63"},"events":[{"type":"cancelled","id":"47:r63","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504100}',5);
INSERT INTO "markets_journalentry" VALUES(79,3,'{"seq":79,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r64"},"events":[{"type":"cancelled","id":"47:r64","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504100}',5);
INSERT INTO "markets_journalentry" VALUES(80,3,'{"seq":80,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r65"},"events":[{"type":"cancelled","id":"47:r65","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504300}',5);
INSERT INTO "markets_journalentry" VALUES(81,3,'{"seq":81,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r66"},"events":[{"type":"cancelled","id":"47:r66","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":504300}',5);
INSERT INTO "markets_journalentry" VALUES(82,3,'{"seq":82,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r67"},"events":[{"type":"cancelled","id":"47:r67","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":509800}',5);
INSERT INTO "markets_journalentry" VALUES(83,3,'{"seq":83,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r68"},"events":[{"type":"cancelled","id":"47:r68","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":509800}',5);
INSERT INTO "markets_journalentry" VALUES(84,3,'{"seq":84,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"cancel","id":"47:r69"},"events":[{"type":"cancelled","id":"47:r69","qty":28000,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000}',5);
INSERT INTO "markets_journalentry" VALUES(85,3,'{"seq":85,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r85","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":501400},"events":[{"type":"accepted","id":"47:r85"},{"type":"rested","id":"47:r85","price":501400,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400}',5);
INSERT INTO "markets_journalentry" VALUES(86,3,'{"seq":86,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r86","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":504700},"events":[{"type":"accepted","id":"47:r86"},{"type":"rested","id":"47:r86","price":504700,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(87,3,'{"seq":87,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r87","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":501200},"events":[{"type":"accepted","id":"47:r87"},{"type":"rested","id":"47:r87","price":501200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(88,3,'{"seq":88,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r88","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":600,"price":504900},"events":[{"type":"accepted","id":"47:r88"},{"type":"rested","id":"47:r88","price":504900,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(89,3,'{"seq":89,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r89","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":300,"price":501000},"events":[{"type":"accepted","id":"47:r89"},{"type":"rested","id":"47:r89","price":501000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(90,3,'{"seq":90,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r90","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":200,"price":505100},"events":[{"type":"accepted","id":"47:r90"},{"type":"rested","id":"47:r90","price":505100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(91,3,'{"seq":91,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r91","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":500800},"events":[{"type":"accepted","id":"47:r91"},{"type":"rested","id":"47:r91","price":500800,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(92,3,'{"seq":92,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r92","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":505300},"events":[{"type":"accepted","id":"47:r92"},{"type":"rested","id":"47:r92","price":505300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(93,3,'{"seq":93,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r93","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":500600},"events":[{"type":"accepted","id":"47:r93"},{"type":"rested","id":"47:r93","price":500600,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(94,3,'{"seq":94,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r94","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":300,"price":505500},"events":[{"type":"accepted","id":"47:r94"},{"type":"rested","id":"47:r94","price":505500,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(95,3,'{"seq":95,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r95","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":300,"price":500400},"events":[{"type":"accepted","id":"47:r95"},{"type":"rested","id":"47:r95","price":500400,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(96,3,'{"seq":96,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r96","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"sell","qty":200,"price":505700},"events":[{"type":"accepted","id":"47:r96"},{"type":"rested","id":"47:r96","price":505700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(97,3,'{"seq":97,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r97","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":28000,"price":495900,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r97"},{"type":"rested","id":"47:r97","price":495900,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(98,3,'{"seq":98,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"47:r98","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":28000,"price":511800,"terms":{"show":2000}},"events":[{"type":"accepted","id":"47:r98"},{"type":"rested","id":"47:r98","price":511800,"open_qty":28000,"shown_qty":2000}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":501400,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(99,3,'{"seq":99,"at_ms":0,"beat":2,"day":1,"time":34202,"command":{"type":"order","id":"49:f2","owner":["ROB2","ROB2","seat-49","trader-51","",""],"side":"sell","qty":100,"price":500500},"events":[{"type":"accepted","id":"49:f2"},{"type":"trade","buy_id":"47:r85","sell_id":"49:f2","qty":100,"price":501400,"buy_open_qty":300,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":49,"origin":{"door":"robot"},"bid":501400,"ask":504700,"fees":{"taker":30,"rebate":20,"auction":10}}',5);
INSERT INTO "markets_journalentry" VALUES(100,3,'{"seq":100,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r85"},"events":[{"type":"cancelled","id":"47:r85","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501200,"ask":504700}',5);
INSERT INTO "markets_journalentry" VALUES(101,3,'{"seq":101,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r86"},"events":[{"type":"cancelled","id":"47:r86","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501200,"ask":504900}',5);
INSERT INTO "markets_journalentry" VALUES(102,3,'{"seq":102,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r87"},"events":[{"type":"cancelled","id":"47:r87","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501000,"ask":504900}',5);
INSERT INTO "markets_journalentry" VALUES(103,3,'{"seq":103,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r88"},"events":[{"type":"cancelled","id":"47:r88","qty":600,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":501000,"ask":505100}',5);
INSERT INTO "markets_journalentry" VALUES(104,3,'{"seq":104,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r89"},"events":[{"type":"cancelled","id":"47:r89","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500800,"ask":505100}',5);
INSERT INTO "markets_journalentry" VALUES(105,3,'{"seq":105,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r90"},"events":[{"type":"cancelled","id":"47:r90","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500800,"ask":505300}',5);
INSERT INTO "markets_journalentry" VALUES(106,3,'{"seq":106,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r91"},"events":[{"type":"cancelled","id":"47:r91","qty":400,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500600,"ask":505300}',5);
INSERT INTO "markets_journalentry" VALUES(107,3,'{"seq":107,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r92"},"events":[{"type":"cancelled","id":"47:r92","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500600,"ask":505500}',5);
INSERT INTO "markets_journalentry" VALUES(108,3,'{"seq":108,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r93"},"events":[{"type":"cancelled","id":"47:r93","qty":500,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500400,"ask":505500}',5);
INSERT INTO "markets_journalentry" VALUES(109,3,'{"seq":109,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r94"},"events":[{"type":"cancelled","id":"47:r94","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500400,"ask":505700}',5);
INSERT INTO "markets_journalentry" VALUES(110,3,'{"seq":110,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r95"},"events":[{"type":"cancelled","id":"47:r95","qty":300,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":505700}',5);
INSERT INTO "markets_journalentry" VALUES(111,3,'{"seq":111,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"cancel","id":"47:r96"},"events":[{"type":"cancelled","id":"47:r96","qty":200,"reason":"user"}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":500000,"ask":511800}',5);
INSERT INTO "markets_journalentry" VALUES(112,3,'{"seq":112,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r112","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":502700},"events":[{"type":"accepted","id":"47:r112"},{"type":"rested","id":"47:r112","price":502700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":511800}',5);
INSERT INTO "markets_journalentry" VALUES(113,3,'{"seq":113,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r113","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":300,"price":505900},"events":[{"type":"accepted","id":"47:r113"},{"type":"rested","id":"47:r113","price":505900,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(114,3,'{"seq":114,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r114","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":600,"price":502500},"events":[{"type":"accepted","id":"47:r114"},{"type":"rested","id":"47:r114","price":502500,"open_qty":600,"shown_qty":600}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(115,3,'{"seq":115,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r115","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":500,"price":506100},"events":[{"type":"accepted","id":"47:r115"},{"type":"rested","id":"47:r115","price":506100,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(116,3,'{"seq":116,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r116","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":502200},"events":[{"type":"accepted","id":"47:r116"},{"type":"rested","id":"47:r116","price":502200,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(117,3,'{"seq":117,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r117","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":500,"price":506300},"events":[{"type":"accepted","id":"47:r117"},{"type":"rested","id":"47:r117","price":506300,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(118,3,'{"seq":118,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r118","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":500,"price":502000},"events":[{"type":"accepted","id":"47:r118"},{"type":"rested","id":"47:r118","price":502000,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(119,3,'{"seq":119,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r119","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":500,"price":506500},"events":[{"type":"accepted","id":"47:r119"},{"type":"rested","id":"47:r119","price":506500,"open_qty":500,"shown_qty":500}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(120,3,'{"seq":120,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r120","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":400,"price":501800},"events":[{"type":"accepted","id":"47:r120"},{"type":"rested","id":"47:r120","price":501800,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(121,3,'{"seq":121,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r121","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":400,"price":506700},"events":[{"type":"accepted","id":"47:r121"},{"type":"rested","id":"47:r121","price":506700,"open_qty":400,"shown_qty":400}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(122,3,'{"seq":122,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r122","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"buy","qty":200,"price":501600},"events":[{"type":"accepted","id":"47:r122"},{"type":"rested","id":"47:r122","price":501600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(123,3,'{"seq":123,"at_ms":0,"beat":3,"day":1,"time":34203,"command":{"type":"order","id":"47:r123","owner":["ROBO","ROBO","seat-47","trader-49","",""],"side":"short","qty":200,"price":506900},"events":[{"type":"accepted","id":"47:r123"},{"type":"rested","id":"47:r123","price":506900,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":47,"origin":{"door":"robot"},"marked_short":true,"bid":502700,"ask":505900}',5);
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":53,"symbol":null,"session":null,"forced":true}}}',6);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":53,"role":"robot:0","lot":null}}}',6);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":53,"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000}}',6);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":54,"role":"desk:0","lot":null}}}',6);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":54,"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000}}',6);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',6);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',6);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":2}}}',6);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":1798725459790,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":220000}}}}',6);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r10","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219800},"events":[{"type":"accepted","id":"53:r10"},{"type":"rested","id":"53:r10","price":219800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800}',6);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r11","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":100,"price":220200},"events":[{"type":"accepted","id":"53:r11"},{"type":"rested","id":"53:r11","price":220200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r12","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":100,"price":219700},"events":[{"type":"accepted","id":"53:r12"},{"type":"rested","id":"53:r12","price":219700,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r13","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":300,"price":220300},"events":[{"type":"accepted","id":"53:r13"},{"type":"rested","id":"53:r13","price":220300,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r14","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219600},"events":[{"type":"accepted","id":"53:r14"},{"type":"rested","id":"53:r14","price":219600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r15","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":100,"price":220400},"events":[{"type":"accepted","id":"53:r15"},{"type":"rested","id":"53:r15","price":220400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r16","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219500},"events":[{"type":"accepted","id":"53:r16"},{"type":"rested","id":"53:r16","price":219500,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r17","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":300,"price":220500},"events":[{"type":"accepted","id":"53:r17"},{"type":"rested","id":"53:r17","price":220500,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r18","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":100,"price":219400},"events":[{"type":"accepted","id":"53:r18"},{"type":"rested","id":"53:r18","price":219400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r19","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"sell","qty":100,"price":220600},"events":[{"type":"accepted","id":"53:r19"},{"type":"rested","id":"53:r19","price":220600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r20","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219300},"events":[{"type":"accepted","id":"53:r20"},{"type":"rested","id":"53:r20","price":219300,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r21","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":200,"price":220700},"events":[{"type":"accepted","id":"53:r21"},{"type":"rested","id":"53:r21","price":220700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r22","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":98292,"price":216700,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r22"},{"type":"rested","id":"53:r22","price":216700,"open_qty":98292,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"53:r23","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":95564,"price":223300,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r23"},{"type":"rested","id":"53:r23","price":223300,"open_qty":95564,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"order","id":"53:r24","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":97240,"price":219200,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r24"},{"type":"rested","id":"53:r24","price":219200,"open_qty":97240,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"order","id":"53:r25","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":96578,"price":220800,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r25"},{"type":"rested","id":"53:r25","price":220800,"open_qty":96578,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"}],"symbol":"XYZ","bid":219800,"ask":220200,"automatic":true}',6);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":20}}}',6);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"cancel","id":"53:r24"},"events":[{"type":"cancelled","id":"53:r24","qty":97240,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":0,"beat":2,"day":1,"time":34200,"command":{"type":"cancel","id":"53:r25"},"events":[{"type":"cancelled","id":"53:r25","qty":96578,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":0,"beat":5,"day":1,"time":34203,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219991}}}}',6);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"54:rest","owner":["SOLO","SOLO","seat-54","trader-56","",""],"side":"buy","qty":1,"price":150000},"events":[{"type":"accepted","id":"54:rest"},{"type":"rested","id":"54:rest","price":150000,"open_qty":1,"shown_qty":1}],"symbol":"XYZ","seat":54,"origin":{},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"54:buy","owner":["SOLO","SOLO","seat-54","trader-56","",""],"side":"buy","qty":100,"price":null},"events":[{"type":"accepted","id":"54:buy"},{"type":"trade","buy_id":"54:buy","sell_id":"53:r11","qty":100,"price":220200,"buy_open_qty":0,"sell_open_qty":0,"taker":"buy"}],"symbol":"XYZ","seat":54,"origin":{},"bid":219800,"ask":220300}',6);
INSERT INTO "markets_journalentry" VALUES(33,3,'{"seq":33,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"53:r33","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":300,"price":220200},"events":[{"type":"accepted","id":"53:r33"},{"type":"rested","id":"53:r33","price":220200,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(34,3,'{"seq":34,"at_ms":0,"beat":6,"day":1,"time":34204,"command":{"type":"order","id":"54:sell","owner":["SOLO","SOLO","seat-54","trader-56","",""],"side":"sell","qty":100,"price":null},"events":[{"type":"accepted","id":"54:sell"},{"type":"trade","buy_id":"53:r10","sell_id":"54:sell","qty":100,"price":219800,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":54,"origin":{},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(35,3,'{"seq":35,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219920}}}}',6);
INSERT INTO "markets_journalentry" VALUES(36,3,'{"seq":36,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"cancel","id":"53:r10"},"events":[{"type":"cancelled","id":"53:r10","qty":100,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(37,3,'{"seq":37,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"cancel","id":"53:r21"},"events":[{"type":"cancelled","id":"53:r21","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(38,3,'{"seq":38,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"order","id":"53:r38","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":200,"price":220100},"events":[{"type":"accepted","id":"53:r38"},{"type":"rested","id":"53:r38","price":220100,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(39,3,'{"seq":39,"at_ms":0,"beat":10,"day":1,"time":34208,"command":{"type":"order","id":"53:r39","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219200},"events":[{"type":"accepted","id":"53:r39"},{"type":"rested","id":"53:r39","price":219200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(40,3,'{"seq":40,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":220041}}}}',6);
INSERT INTO "markets_journalentry" VALUES(41,3,'{"seq":41,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"cancel","id":"53:r38"},"events":[{"type":"cancelled","id":"53:r38","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(42,3,'{"seq":42,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"cancel","id":"53:r39"},"events":[{"type":"cancelled","id":"53:r39","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(43,3,'{"seq":43,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"order","id":"53:r43","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":200,"price":219800},"events":[{"type":"accepted","id":"53:r43"},{"type":"rested","id":"53:r43","price":219800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(44,3,'{"seq":44,"at_ms":0,"beat":15,"day":1,"time":34213,"command":{"type":"order","id":"53:r44","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":200,"price":220700},"events":[{"type":"accepted","id":"53:r44"},{"type":"rested","id":"53:r44","price":220700,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219800,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(45,3,'{"seq":45,"at_ms":0,"beat":20,"day":1,"time":34218,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":219866}}}}',6);
INSERT INTO "markets_journalentry" VALUES(46,3,'{"seq":46,"at_ms":0,"beat":20,"day":1,"time":34218,"command":{"type":"cancel","id":"53:r43"},"events":[{"type":"cancelled","id":"53:r43","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(47,3,'{"seq":47,"at_ms":0,"beat":20,"day":1,"time":34218,"command":{"type":"cancel","id":"53:r44"},"events":[{"type":"cancelled","id":"53:r44","qty":200,"reason":"user"}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220200}',6);
INSERT INTO "markets_journalentry" VALUES(48,3,'{"seq":48,"at_ms":0,"beat":20,"day":1,"time":34218,"command":{"type":"order","id":"53:r48","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":300,"price":220100},"events":[{"type":"accepted","id":"53:r48"},{"type":"rested","id":"53:r48","price":220100,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(49,3,'{"seq":49,"at_ms":0,"beat":20,"day":1,"time":34218,"command":{"type":"order","id":"53:r49","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":300,"price":219200},"events":[{"type":"accepted","id":"53:r49"},{"type":"rested","id":"53:r49","price":219200,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(50,3,'{"seq":50,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"order","id":"53:r50","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"buy","qty":97282,"price":219100,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r50"},{"type":"rested","id":"53:r50","price":219100,"open_qty":97282,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(51,3,'{"seq":51,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"order","id":"53:r51","owner":["ROBO","ROBO","seat-53","trader-55","",""],"side":"short","qty":96620,"price":220700,"terms":{"show":1000}},"events":[{"type":"accepted","id":"53:r51"},{"type":"rested","id":"53:r51","price":220700,"open_qty":96620,"shown_qty":1000}],"symbol":"XYZ","seat":53,"origin":{"door":"robot"},"marked_short":true,"bid":219700,"ask":220100}',6);
INSERT INTO "markets_journalentry" VALUES(52,3,'{"seq":52,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"close"},"events":[{"type":"cancelled","id":"53:r12","qty":100,"reason":"expired"},{"type":"cancelled","id":"53:r13","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r14","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r15","qty":100,"reason":"expired"},{"type":"cancelled","id":"53:r16","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r17","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r18","qty":100,"reason":"expired"},{"type":"cancelled","id":"53:r19","qty":100,"reason":"expired"},{"type":"cancelled","id":"53:r20","qty":200,"reason":"expired"},{"type":"cancelled","id":"53:r22","qty":98292,"reason":"expired"},{"type":"cancelled","id":"53:r23","qty":95564,"reason":"expired"},{"type":"cancelled","id":"54:rest","qty":1,"reason":"expired"},{"type":"cancelled","id":"53:r33","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r48","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r49","qty":300,"reason":"expired"},{"type":"cancelled","id":"53:r50","qty":97282,"reason":"expired"},{"type":"cancelled","id":"53:r51","qty":96620,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ","automatic":true}',6);
INSERT INTO "markets_journalentry" VALUES(53,3,'{"seq":53,"at_ms":0,"beat":22,"day":1,"time":34220,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"finished","seconds":60}}}',6);
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":55,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":55,"role":"robot:0","lot":null}}}',7);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":55,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":56,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":56,"role":"robot:1","lot":null}}}',7);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":56,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":57,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":57,"role":"robot:2","lot":null}}}',7);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":57,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":59,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":59,"role":"desk:1","lot":1}}}',7);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":59,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":60,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":60,"role":"desk:2","lot":2}}}',7);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":60,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":61,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":61,"role":"desk:3","lot":3}}}',7);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":61,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":62,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":62,"role":"desk:4","lot":4}}}',7);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":62,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":63,"symbol":null,"session":null,"forced":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":63,"role":"desk:5","lot":5}}}',7);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":63,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":64,"role":"desk:0","lot":0}}}',7);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":64,"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}}',7);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":true}}}',7);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":30}}}',7);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":1798725459930,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":500000}}}}',7);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r31","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":499000},"events":[{"type":"accepted","id":"55:r31"},{"type":"rested","id":"55:r31","price":499000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000}',7);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r32","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501000},"events":[{"type":"accepted","id":"55:r32"},{"type":"rested","id":"55:r32","price":501000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(33,3,'{"seq":33,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r33","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498800},"events":[{"type":"accepted","id":"55:r33"},{"type":"rested","id":"55:r33","price":498800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(34,3,'{"seq":34,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r34","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501200},"events":[{"type":"accepted","id":"55:r34"},{"type":"rested","id":"55:r34","price":501200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(35,3,'{"seq":35,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r35","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498600},"events":[{"type":"accepted","id":"55:r35"},{"type":"rested","id":"55:r35","price":498600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(36,3,'{"seq":36,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r36","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501400},"events":[{"type":"accepted","id":"55:r36"},{"type":"rested","id":"55:r36","price":501400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(37,3,'{"seq":37,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r37","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498400},"events":[{"type":"accepted","id":"55:r37"},{"type":"rested","id":"55:r37","price":498400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(38,3,'{"seq":38,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r38","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501600},"events":[{"type":"accepted","id":"55:r38"},{"type":"rested","id":"55:r38","price":501600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(39,3,'{"seq":39,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r39","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498200},"events":[{"type":"accepted","id":"55:r39"},{"type":"rested","id":"55:r39","price":498200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(40,3,'{"seq":40,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r40","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":200,"price":501800},"events":[{"type":"accepted","id":"55:r40"},{"type":"rested","id":"55:r40","price":501800,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(41,3,'{"seq":41,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r41","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498000},"events":[{"type":"accepted","id":"55:r41"},{"type":"rested","id":"55:r41","price":498000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(42,3,'{"seq":42,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r42","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":502000},"events":[{"type":"accepted","id":"55:r42"},{"type":"rested","id":"55:r42","price":502000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(43,3,'{"seq":43,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r43","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":492800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r43"},{"type":"rested","id":"55:r43","price":492800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(44,3,'{"seq":44,"at_ms":0,"beat":1,"day":1,"time":34200,"command":{"type":"order","id":"55:r44","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":507200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r44"},{"type":"rested","id":"55:r44","price":507200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(45,3,'{"seq":45,"at_ms":0,"beat":3,"day":1,"time":34200,"command":{"type":"order","id":"62:r45","owner":["INS3","INS3","seat-62","trader-64","",""],"side":"buy","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"62:r45"}],"symbol":"XYZ","seat":62,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(46,3,'{"seq":46,"at_ms":0,"beat":4,"day":1,"time":34200,"command":{"type":"order","id":"57:r46","owner":["ROB2","ROB2","seat-57","trader-59","",""],"side":"short","qty":100,"price":499600},"events":[{"type":"accepted","id":"57:r46"},{"type":"rested","id":"57:r46","price":499600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":57,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(47,3,'{"seq":47,"at_ms":0,"beat":7,"day":1,"time":34200,"command":{"type":"order","id":"60:r47","owner":["INS1","INS1","seat-60","trader-62","",""],"side":"short","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"60:r47"}],"symbol":"XYZ","seat":60,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(48,3,'{"seq":48,"at_ms":0,"beat":8,"day":1,"time":34200,"command":{"type":"order","id":"56:r48","owner":["ROB1","ROB1","seat-56","trader-58","",""],"side":"buy","qty":100,"price":500800},"events":[{"type":"accepted","id":"56:r48"},{"type":"rested","id":"56:r48","price":500800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"bid":500800,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(49,3,'{"seq":49,"at_ms":0,"beat":9,"day":1,"time":34200,"command":{"type":"order","id":"59:r49","owner":["INS0","INS0","seat-59","trader-61","",""],"side":"short","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"59:r49"}],"symbol":"XYZ","seat":59,"origin":{"door":"robot"},"marked_short":true,"bid":500800,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(50,3,'{"seq":50,"at_ms":0,"beat":10,"day":1,"time":34200,"command":{"type":"order","id":"63:r50","owner":["INS4","INS4","seat-63","trader-65","",""],"side":"buy","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"63:r50"}],"symbol":"XYZ","seat":63,"origin":{"door":"robot"},"bid":500800,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(51,3,'{"seq":51,"at_ms":0,"beat":14,"day":1,"time":34200,"command":{"type":"order","id":"61:r51","owner":["INS2","INS2","seat-61","trader-63","",""],"side":"buy","qty":100,"price":500000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"61:r51"}],"symbol":"XYZ","seat":61,"origin":{"door":"robot"},"bid":500800,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(52,3,'{"seq":52,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r52","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":497800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r52"},{"type":"rested","id":"55:r52","price":497800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":500800,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(53,3,'{"seq":53,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r53","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":502200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r53"},{"type":"rested","id":"55:r53","price":502200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":500800,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(54,3,'{"seq":54,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"auction","kind":"open","price":500000,"qty":300,"reference":500000,"collared":false,"bids":[[500800,100],[500000,300],[499000,100],[498800,100],[498600,100],[498400,100],[498200,100],[498000,100],[497800,3200],[492800,3200]],"asks":[[499600,100],[500000,200],[501000,100],[501200,100],[501400,100],[501600,100],[501800,200],[502000,100],[502200,3200],[507200,3200]]},{"type":"trade","buy_id":"56:r48","sell_id":"57:r46","qty":100,"price":500000,"buy_open_qty":0,"sell_open_qty":0},{"type":"trade","buy_id":"62:r45","sell_id":"60:r47","qty":100,"price":500000,"buy_open_qty":0,"sell_open_qty":0},{"type":"trade","buy_id":"63:r50","sell_id":"59:r49","qty":100,"price":500000,"buy_open_qty":0,"sell_open_qty":0},{"type":"cancelled","id":"61:r51","qty":100,"reason":"unfilled"},{"type":"phase","phase":"continuous"},{"type":"bands","low":450000,"high":550000}],"symbol":"XYZ","bid":499000,"ask":501000,"automatic":true,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(55,3,'{"seq":55,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":4}}}',7);
INSERT INTO "markets_journalentry" VALUES(56,3,'{"seq":56,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"bands","low":439000,"high":561000},"events":[{"type":"bands","low":439000,"high":561000,"by_hand":true}],"symbol":"XYZ","bid":499000,"ask":501000,"automatic":true}',7);
INSERT INTO "markets_journalentry" VALUES(57,3,'{"seq":57,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r52"},"events":[{"type":"cancelled","id":"55:r52","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(58,3,'{"seq":58,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r53"},"events":[{"type":"cancelled","id":"55:r53","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(59,3,'{"seq":59,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"57:r59","owner":["ROB2","ROB2","seat-57","trader-59","",""],"side":"short","qty":100,"price":501400},"events":[{"type":"accepted","id":"57:r59"},{"type":"rested","id":"57:r59","price":501400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":57,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(60,3,'{"seq":60,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"60:r60","owner":["INS1","INS1","seat-60","trader-62","",""],"side":"short","qty":100,"price":499000,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"60:r60"},{"type":"trade","buy_id":"55:r31","sell_id":"60:r60","qty":100,"price":499000,"buy_open_qty":0,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":60,"origin":{"door":"robot"},"marked_short":true,"bid":498800,"ask":501000,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(61,3,'{"seq":61,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r32"},"events":[{"type":"cancelled","id":"55:r32","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498800,"ask":501200}',7);
INSERT INTO "markets_journalentry" VALUES(62,3,'{"seq":62,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r33"},"events":[{"type":"cancelled","id":"55:r33","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498600,"ask":501200}',7);
INSERT INTO "markets_journalentry" VALUES(63,3,'{"seq":63,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r34"},"events":[{"type":"cancelled","id":"55:r34","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498600,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(64,3,'{"seq":64,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r35"},"events":[{"type":"cancelled","id":"55:r35","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498400,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(65,3,'{"seq":65,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r36"},"events":[{"type":"cancelled","id":"55:r36","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498400,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(66,3,'{"seq":66,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r37"},"events":[{"type":"cancelled","id":"55:r37","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498200,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(67,3,'{"seq":67,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r38"},"events":[{"type":"cancelled","id":"55:r38","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498200,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(68,3,'{"seq":68,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r39"},"events":[{"type":"cancelled","id":"55:r39","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498000,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(69,3,'{"seq":69,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r40"},"events":[{"type":"cancelled","id":"55:r40","qty":200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":498000,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(70,3,'{"seq":70,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r41"},"events":[{"type":"cancelled","id":"55:r41","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":492800,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(71,3,'{"seq":71,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r42"},"events":[{"type":"cancelled","id":"55:r42","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":492800,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(72,3,'{"seq":72,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r43"},"events":[{"type":"cancelled","id":"55:r43","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(73,3,'{"seq":73,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"cancel","id":"55:r44"},"events":[{"type":"cancelled","id":"55:r44","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(74,3,'{"seq":74,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r74","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":200,"price":497400},"events":[{"type":"accepted","id":"55:r74"},{"type":"rested","id":"55:r74","price":497400,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(75,3,'{"seq":75,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r75","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":200,"price":499400},"events":[{"type":"accepted","id":"55:r75"},{"type":"rested","id":"55:r75","price":499400,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(76,3,'{"seq":76,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r76","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":200,"price":497200},"events":[{"type":"accepted","id":"55:r76"},{"type":"rested","id":"55:r76","price":497200,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(77,3,'{"seq":77,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r77","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":499600},"events":[{"type":"accepted","id":"55:r77"},{"type":"rested","id":"55:r77","price":499600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(78,3,'{"seq":78,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r78","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":497000},"events":[{"type":"accepted","id":"55:r78"},{"type":"rested","id":"55:r78","price":497000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(79,3,'{"seq":79,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r79","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":499800},"events":[{"type":"accepted","id":"55:r79"},{"type":"rested","id":"55:r79","price":499800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(80,3,'{"seq":80,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r80","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":496800},"events":[{"type":"accepted","id":"55:r80"},{"type":"rested","id":"55:r80","price":496800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(81,3,'{"seq":81,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r81","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":200,"price":500000},"events":[{"type":"accepted","id":"55:r81"},{"type":"rested","id":"55:r81","price":500000,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(82,3,'{"seq":82,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r82","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":496600},"events":[{"type":"accepted","id":"55:r82"},{"type":"rested","id":"55:r82","price":496600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(83,3,'{"seq":83,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r83","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":500200},"events":[{"type":"accepted","id":"55:r83"},{"type":"rested","id":"55:r83","price":500200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(84,3,'{"seq":84,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r84","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":496400},"events":[{"type":"accepted","id":"55:r84"},{"type":"rested","id":"55:r84","price":496400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(85,3,'{"seq":85,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r85","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":500400},"events":[{"type":"accepted","id":"55:r85"},{"type":"rested","id":"55:r85","price":500400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(86,3,'{"seq":86,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r86","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":490800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r86"},{"type":"rested","id":"55:r86","price":490800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(87,3,'{"seq":87,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"55:r87","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":505200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r87"},{"type":"rested","id":"55:r87","price":505200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":497400,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(88,3,'{"seq":88,"at_ms":0,"beat":30,"day":1,"time":34200,"command":{"type":"order","id":"56:r88","owner":["ROB1","ROB1","seat-56","trader-58","",""],"side":"buy","qty":100,"price":499400,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"56:r88"},{"type":"trade","buy_id":"56:r88","sell_id":"55:r75","qty":100,"price":499400,"buy_open_qty":0,"sell_open_qty":100,"taker":"buy"}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"bid":497400,"ask":499400,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(89,3,'{"seq":89,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r74"},"events":[{"type":"cancelled","id":"55:r74","qty":200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497200,"ask":499400}',7);
INSERT INTO "markets_journalentry" VALUES(90,3,'{"seq":90,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r75"},"events":[{"type":"cancelled","id":"55:r75","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497200,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(91,3,'{"seq":91,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r76"},"events":[{"type":"cancelled","id":"55:r76","qty":200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497000,"ask":499600}',7);
INSERT INTO "markets_journalentry" VALUES(92,3,'{"seq":92,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r77"},"events":[{"type":"cancelled","id":"55:r77","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":497000,"ask":499800}',7);
INSERT INTO "markets_journalentry" VALUES(93,3,'{"seq":93,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r78"},"events":[{"type":"cancelled","id":"55:r78","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496800,"ask":499800}',7);
INSERT INTO "markets_journalentry" VALUES(94,3,'{"seq":94,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r79"},"events":[{"type":"cancelled","id":"55:r79","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496800,"ask":500000}',7);
INSERT INTO "markets_journalentry" VALUES(95,3,'{"seq":95,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r80"},"events":[{"type":"cancelled","id":"55:r80","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496600,"ask":500000}',7);
INSERT INTO "markets_journalentry" VALUES(96,3,'{"seq":96,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r81"},"events":[{"type":"cancelled","id":"55:r81","qty":200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496600,"ask":500200}',7);
INSERT INTO "markets_journalentry" VALUES(97,3,'{"seq":97,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r82"},"events":[{"type":"cancelled","id":"55:r82","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496400,"ask":500200}',7);
INSERT INTO "markets_journalentry" VALUES(98,3,'{"seq":98,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r83"},"events":[{"type":"cancelled","id":"55:r83","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":496400,"ask":500400}',7);
INSERT INTO "markets_journalentry" VALUES(99,3,'{"seq":99,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r84"},"events":[{"type":"cancelled","id":"55:r84","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":490800,"ask":500400}',7);
INSERT INTO "markets_journalentry" VALUES(100,3,'{"seq":100,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r85"},"events":[{"type":"cancelled","id":"55:r85","qty":100,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":490800,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(101,3,'{"seq":101,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r86"},"events":[{"type":"cancelled","id":"55:r86","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(102,3,'{"seq":102,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"cancel","id":"55:r87"},"events":[{"type":"cancelled","id":"55:r87","qty":3200,"reason":"user"}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(103,3,'{"seq":103,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r103","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":499000},"events":[{"type":"accepted","id":"55:r103"},{"type":"rested","id":"55:r103","price":499000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501400}',7);
INSERT INTO "markets_journalentry" VALUES(104,3,'{"seq":104,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r104","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501000},"events":[{"type":"accepted","id":"55:r104"},{"type":"rested","id":"55:r104","price":501000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(105,3,'{"seq":105,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r105","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498800},"events":[{"type":"accepted","id":"55:r105"},{"type":"rested","id":"55:r105","price":498800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(106,3,'{"seq":106,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r106","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501200},"events":[{"type":"accepted","id":"55:r106"},{"type":"rested","id":"55:r106","price":501200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(107,3,'{"seq":107,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r107","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":200,"price":498600},"events":[{"type":"accepted","id":"55:r107"},{"type":"rested","id":"55:r107","price":498600,"open_qty":200,"shown_qty":200}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(108,3,'{"seq":108,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r108","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501400},"events":[{"type":"accepted","id":"55:r108"},{"type":"rested","id":"55:r108","price":501400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(109,3,'{"seq":109,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r109","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498400},"events":[{"type":"accepted","id":"55:r109"},{"type":"rested","id":"55:r109","price":498400,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(110,3,'{"seq":110,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r110","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501600},"events":[{"type":"accepted","id":"55:r110"},{"type":"rested","id":"55:r110","price":501600,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(111,3,'{"seq":111,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r111","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498200},"events":[{"type":"accepted","id":"55:r111"},{"type":"rested","id":"55:r111","price":498200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(112,3,'{"seq":112,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r112","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501800},"events":[{"type":"accepted","id":"55:r112"},{"type":"rested","id":"55:r112","price":501800,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(113,3,'{"seq":113,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r113","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":498000},"events":[{"type":"accepted","id":"55:r113"},{"type":"rested","id":"55:r113","price":498000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(114,3,'{"seq":114,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r114","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":502000},"events":[{"type":"accepted","id":"55:r114"},{"type":"rested","id":"55:r114","price":502000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(115,3,'{"seq":115,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r115","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":492800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r115"},{"type":"rested","id":"55:r115","price":492800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(116,3,'{"seq":116,"at_ms":0,"beat":31,"day":1,"time":34201,"command":{"type":"order","id":"55:r116","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":507200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r116"},{"type":"rested","id":"55:r116","price":507200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(117,3,'{"seq":117,"at_ms":0,"beat":32,"day":1,"time":34202,"command":{"type":"order","id":"57:r117","owner":["ROB2","ROB2","seat-57","trader-59","",""],"side":"short","qty":100,"price":499000,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"57:r117"},{"type":"trade","buy_id":"55:r103","sell_id":"57:r117","qty":100,"price":499000,"buy_open_qty":0,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":57,"origin":{"door":"robot"},"marked_short":true,"bid":498800,"ask":501000,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(118,3,'{"seq":118,"at_ms":0,"beat":32,"day":1,"time":34202,"command":{"type":"order","id":"56:r118","owner":["ROB1","ROB1","seat-56","trader-58","",""],"side":"buy","qty":100,"price":501000,"terms":{"ioc":true}},"events":[{"type":"accepted","id":"56:r118"},{"type":"trade","buy_id":"56:r118","sell_id":"55:r104","qty":100,"price":501000,"buy_open_qty":0,"sell_open_qty":0,"taker":"buy"}],"symbol":"XYZ","seat":56,"origin":{"door":"robot"},"bid":498800,"ask":501200,"fees":{"taker":30,"rebate":20,"auction":0}}',7);
INSERT INTO "markets_journalentry" VALUES(119,3,'{"seq":119,"at_ms":0,"beat":32,"day":1,"time":34202,"command":{"type":"order","id":"55:r119","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":100,"price":499000},"events":[{"type":"accepted","id":"55:r119"},{"type":"rested","id":"55:r119","price":499000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501200}',7);
INSERT INTO "markets_journalentry" VALUES(120,3,'{"seq":120,"at_ms":0,"beat":32,"day":1,"time":34202,"command":{"type":"order","id":"55:r120","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":100,"price":501000},"events":[{"type":"accepted","id":"55:r120"},{"type":"rested","id":"55:r120","price":501000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(121,3,'{"seq":121,"at_ms":0,"beat":33,"day":1,"time":34203,"command":{"type":"order","id":"57:r121","owner":["ROB2","ROB2","seat-57","trader-59","",""],"side":"buy","qty":100,"price":498200},"events":[{"type":"accepted","id":"57:r121"},{"type":"rested","id":"57:r121","price":498200,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":57,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(122,3,'{"seq":122,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"order","id":"55:r122","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"buy","qty":3200,"price":497800,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r122"},{"type":"rested","id":"55:r122","price":497800,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(123,3,'{"seq":123,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"order","id":"55:r123","owner":["ROBO","ROBO","seat-55","trader-57","",""],"side":"short","qty":3200,"price":502200,"terms":{"show":500}},"events":[{"type":"accepted","id":"55:r123"},{"type":"rested","id":"55:r123","price":502200,"open_qty":3200,"shown_qty":500}],"symbol":"XYZ","seat":55,"origin":{"door":"robot"},"marked_short":true,"bid":499000,"ask":501000}',7);
INSERT INTO "markets_journalentry" VALUES(124,3,'{"seq":124,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"close"},"events":[{"type":"cancelled","id":"57:r59","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r105","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r106","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r107","qty":200,"reason":"expired"},{"type":"cancelled","id":"55:r108","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r109","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r110","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r111","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r112","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r113","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r114","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r115","qty":3200,"reason":"expired"},{"type":"cancelled","id":"55:r116","qty":3200,"reason":"expired"},{"type":"cancelled","id":"55:r119","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r120","qty":100,"reason":"expired"},{"type":"cancelled","id":"57:r121","qty":100,"reason":"expired"},{"type":"cancelled","id":"55:r122","qty":3200,"reason":"expired"},{"type":"cancelled","id":"55:r123","qty":3200,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ","automatic":true}',7);
INSERT INTO "markets_journalentry" VALUES(125,3,'{"seq":125,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"revealed","data":{"symbol":"XYZ","low":450000,"high":550000,"payoff":550000,"clues":{"59":false,"60":false,"61":false,"62":true,"63":true,"64":true}}}}',7);
INSERT INTO "markets_journalentry" VALUES(126,3,'{"seq":126,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":550000}}}}',7);
INSERT INTO "markets_journalentry" VALUES(127,3,'{"seq":127,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"news","data":{"text":"A share of XYZ turns out to be worth $55.00.","symbol":null,"move_bp":0}}}',7);
INSERT INTO "markets_journalentry" VALUES(128,3,'{"seq":128,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"review","seconds":60}}}',7);
INSERT INTO "markets_journalentry" VALUES(129,3,'{"seq":129,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"asked","data":{"id":"q1","round":1,"stage":"review","text":"What did your trades in this round gain, in dollars and before fees? Count shares at what they were worth at the close. A loss is negative.","points":1,"fixed":false,"explanation":"You gain only by buying below the payoff, or selling above it. A right clue earns nothing once the price already holds it, and one clue in five is wrong.","choices":null,"key":null,"keys":{},"scenario":"","mistakes":{}}}}',7);
INSERT INTO "markets_journalentry" VALUES(130,3,'{"seq":130,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"poll","data":{"question":"q1","state":"skipped"}}}',7);
INSERT INTO "markets_journalentry" VALUES(131,3,'{"seq":131,"at_ms":0,"beat":34,"day":1,"time":34204,"command":{"type":"note","kind":"asked","data":{"id":"q2","round":1,"stage":"review","text":"A share pays $30 or $50, each equally likely. Your clue is right four times in five, and says $50. With nothing else to go on, what is a share worth to you, in dollars?","points":1,"fixed":true,"explanation":"From even odds, the clue makes $50 an 80% chance: 0.8 × 50 + 0.2 × 30 = $46. To pay more than that is to treat the clue as surer than it is.","choices":null,"key":{"correct":"46","low":"45.95","high":"46.05"},"keys":{},"scenario":"","mistakes":{}}}}',7);
INSERT INTO "markets_journalentry" VALUES(59,3,'{"seq":59,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"finished","seconds":0}}}',8);
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":77,"symbol":null,"session":null,"forced":true}}}',9);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":77,"role":"robot:0","lot":null}}}',9);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":77,"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000}}',9);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":78,"symbol":null,"session":null,"forced":true}}}',9);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":78,"role":"robot:1","lot":null}}}',9);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":78,"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000}}',9);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":79,"symbol":null,"session":null,"forced":true}}}',9);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":79,"role":"robot:2","lot":null}}}',9);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":79,"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000}}',9);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"cancel-all","data":{"seat":80,"symbol":null,"session":null,"forced":true}}}',9);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":80,"role":"robot:3","lot":null}}}',9);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":80,"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000}}',9);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"seated","data":{"seat":81,"role":"desk:0","lot":null}}}',9);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"endow","seat":81,"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000}}',9);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":"waiting","schedule":false}}}',9);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"schedule","data":{"on":false}}}',9);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"pre-open","seconds":20}}}',9);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":250000}}}}',9);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"robots","data":{"on":false}}}',9);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"advance","data":{"only_from":null,"schedule":null}}}',9);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":237500,"high":262500}],"symbol":"XYZ","automatic":true}',9);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"note","kind":"stage","data":{"round":1,"stage":"trading","seconds":210}}}',9);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":0,"beat":5,"day":1,"time":34205,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":249982}}}}',9);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":0,"beat":10,"day":1,"time":34210,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":250070}}}}',9);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":0,"beat":15,"day":1,"time":34215,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":250046}}}}',9);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":0,"beat":20,"day":1,"time":34220,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":250060}}}}',9);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":0,"beat":25,"day":1,"time":34225,"command":{"type":"note","kind":"true-value","data":{"prices":{"XYZ":250089}}}}',9);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":0,"beat":26,"day":1,"time":34226,"command":{"type":"note","kind":"tender","data":{"seat":81,"id":"tender-1-1","symbol":"XYZ","buying":true,"qty":7100,"price":250400,"lapses":46}}}',9);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":0,"beat":26,"day":1,"time":34226,"command":{"type":"note","kind":"tender-ended","data":{"seat":81,"id":"tender-1-1","how":"accepted"}}}',9);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":0,"beat":26,"day":1,"time":34226,"command":{"type":"block","seat":81,"id":"tender-1-1","symbol":"XYZ","buying":true,"qty":7100,"price":250400}}',9);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":26,"day":1,"time":34226,"command":{"type":"tick","tick":500},"events":[{"type":"tick","tick":500}],"symbol":"XYZ"}',9);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":26,"day":1,"time":34226,"command":{"type":"order","id":"81:stop","owner":["HRBR","HRBR","seat-81","trader-83","",""],"side":"buy","qty":100,"price":null,"terms":{"stop":260000},"cap":390000},"events":[{"type":"accepted","id":"81:stop"}],"symbol":"XYZ","seat":81,"origin":{}}',9);
INSERT INTO "markets_journalentry" VALUES(1,3,'{"seq":1,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a1","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":300,"price":220000,"stp":"D"},"events":[{"type":"accepted","id":"11:a1"},{"type":"rested","id":"11:a1","price":220000,"open_qty":300,"shown_qty":300}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(2,3,'{"seq":2,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"12:b1","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":100,"price":220000,"terms":{"opg":true}},"events":[{"type":"accepted","id":"12:b1"}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(3,3,'{"seq":3,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"open"},"events":[{"type":"auction","kind":"open","price":220000,"qty":100,"reference":220000,"collared":false,"bids":[[220000,300]],"asks":[[220000,100]]},{"type":"trade","buy_id":"11:a1","sell_id":"12:b1","qty":100,"price":220000,"buy_open_qty":200,"sell_open_qty":0},{"type":"phase","phase":"continuous"},{"type":"bands","low":209000,"high":231000}],"symbol":"XYZ","bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(4,3,'{"seq":4,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a2","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"sell","qty":50,"price":220000,"stp":"D"},"events":[{"type":"accepted","id":"11:a2"},{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"},{"type":"reduced","id":"11:a1","qty":50,"open_qty":150,"stp":{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"}},{"type":"cancelled","id":"11:a2","qty":50,"reason":"stp","stp":{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"}}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(5,3,'{"seq":5,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a3","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"sell","qty":50,"price":220000},"events":[{"type":"accepted","id":"11:a3"},{"type":"trade","buy_id":"11:a1","sell_id":"11:a3","qty":50,"price":220000,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell","self_trade":{"level":"party","identifier":"trader-11","why":"unmarked","buy_level":"mpid"}}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(6,3,'{"seq":6,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"11:a4","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":1,"price":220050},"events":[{"type":"rejected","id":"11:a4","reason":"bad-price","text":"22.005 is not a whole cent. Try 22.00 or 22.01."}],"symbol":"XYZ","seat":11,"origin":{},"bid":220000}',2);
INSERT INTO "markets_journalentry" VALUES(7,3,'{"seq":7,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"replace","id":"11:a1","qty":400,"price":219900},"events":[{"type":"replaced","id":"11:a1","qty":400,"open_qty":250,"limit":219900,"stp":"D","kept_time":false},{"type":"rested","id":"11:a1","price":219900,"open_qty":250,"shown_qty":250}],"symbol":"XYZ","seat":11,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(8,3,'{"seq":8,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"away","bid":219500,"ask":220500},"events":[{"type":"away","bid":219500,"ask":220500}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(9,3,'{"seq":9,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"12:b2","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"buy","qty":100,"price":220500},"events":[{"type":"accepted","id":"12:b2"},{"type":"routed","id":"12:b2","qty":100,"price":220500}],"symbol":"XYZ","seat":12,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(10,3,'{"seq":10,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"cancel","id":"12:b2"},"events":[{"type":"ends-on-return","id":"12:b2","reason":"user"}],"symbol":"XYZ","seat":12,"origin":{},"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(11,3,'{"seq":11,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"return","id":"12:b2","filled_qty":40},"events":[{"type":"filled-away","id":"12:b2","qty":40,"price":220500,"open_qty":60,"buying":true},{"type":"returned","id":"12:b2","qty":60},{"type":"away","bid":219500,"ask":null},{"type":"cancelled","id":"12:b2","qty":60,"reason":"user"}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(12,3,'{"seq":12,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"13:c1","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"short","qty":10,"price":null,"terms":{"stop":219900}},"events":[{"type":"accepted","id":"13:c1"}],"symbol":"XYZ","seat":13,"origin":{},"marked_short":true,"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(13,3,'{"seq":13,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"12:b3","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":10,"price":219900},"events":[{"type":"accepted","id":"12:b3"},{"type":"trade","buy_id":"11:a1","sell_id":"12:b3","qty":10,"price":219900,"buy_open_qty":240,"sell_open_qty":0,"taker":"sell"},{"type":"elected","id":"13:c1","stop":219900},{"type":"trade","buy_id":"11:a1","sell_id":"13:c1","qty":10,"price":219900,"buy_open_qty":230,"sell_open_qty":0,"taker":"sell"}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(14,3,'{"seq":14,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"away","bid":null,"ask":null},"events":[{"type":"away","bid":null,"ask":null}],"symbol":"XYZ","bid":219900}',2);
INSERT INTO "markets_journalentry" VALUES(15,3,'{"seq":15,"at_ms":0,"beat":0,"day":1,"time":34200,"command":{"type":"order","id":"13:c2","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"buy","qty":100,"price":240000},"events":[{"type":"accepted","id":"13:c2"},{"type":"rested","id":"13:c2","price":231000,"open_qty":100,"shown_qty":100,"held_by":"band"},{"type":"limit-state","side":"bid"}],"symbol":"XYZ","seat":13,"origin":{},"bid":231000}',2);
INSERT INTO "markets_journalentry" VALUES(16,3,'{"seq":16,"at_ms":0,"beat":15,"day":1,"time":34215,"command":{"type":"wait","seconds":1},"events":[{"type":"paused","side":"bid","band":231000},{"type":"phase","phase":"halted"},{"type":"repriced","id":"13:c2","price":240000,"old_price":231000,"moved_by":"band","incoming":false},{"type":"rested","id":"13:c2","price":240000,"open_qty":100,"shown_qty":100},{"type":"limit-state","side":null}],"symbol":"XYZ","bid":240000}',2);
INSERT INTO "markets_journalentry" VALUES(17,3,'{"seq":17,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"order","id":"12:b4","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":100,"price":240000},"events":[{"type":"accepted","id":"12:b4"},{"type":"rested","id":"12:b4","price":240000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(18,3,'{"seq":18,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"resume"},"events":[{"type":"extended","price":240000,"collar":235600}],"symbol":"XYZ","bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(19,3,'{"seq":19,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"cancel","id":"11:a1"},"events":[{"type":"cancelled","id":"11:a1","qty":230,"reason":"user"}],"symbol":"XYZ","seat":11,"origin":{},"bid":240000,"ask":240000}',2);
INSERT INTO "markets_journalentry" VALUES(20,3,'{"seq":20,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"note","kind":"cancel-all","data":{"seat":11,"symbol":null,"session":null}}}',2);
INSERT INTO "markets_journalentry" VALUES(21,3,'{"seq":21,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"close"},"events":[{"type":"cancelled","id":"13:c2","qty":100,"reason":"expired"},{"type":"cancelled","id":"12:b4","qty":100,"reason":"expired"},{"type":"phase","phase":"closed"}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(22,3,'{"seq":22,"at_ms":0,"beat":16,"day":1,"time":34216,"command":{"type":"next-day"},"events":[{"type":"phase","phase":"pre-open"}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(23,3,'{"seq":23,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"open"},"events":[{"type":"phase","phase":"continuous"},{"type":"bands","low":208900,"high":230900}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(24,3,'{"seq":24,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"pause","reason":"A question"}}',2);
INSERT INTO "markets_journalentry" VALUES(25,3,'{"seq":25,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"pause","reason":null}}',2);
INSERT INTO "markets_journalentry" VALUES(26,3,'{"seq":26,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"ssr","on":true},"events":[{"type":"ssr","on":true,"by_hand":true}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(27,3,'{"seq":27,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"away","bid":219000,"ask":221000},"events":[{"type":"away","bid":219000,"ask":221000}],"symbol":"XYZ"}',2);
INSERT INTO "markets_journalentry" VALUES(28,3,'{"seq":28,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:first","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":100,"price":219500,"terms":{"gtc":true},"stp":"N"},"events":[{"type":"accepted","id":"11:first"},{"type":"rested","id":"11:first","price":219500,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":11,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(29,3,'{"seq":29,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:reserve","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"buy","qty":500,"price":219500,"terms":{"show":100}},"events":[{"type":"accepted","id":"12:reserve"},{"type":"rested","id":"12:reserve","price":219500,"open_qty":500,"shown_qty":100}],"symbol":"XYZ","seat":12,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(30,3,'{"seq":30,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"13:held","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"short","qty":100,"price":210000,"terms":{"show":0}},"events":[{"type":"accepted","id":"13:held"},{"type":"rested","id":"13:held","price":219600,"open_qty":100,"shown_qty":0,"held_by":"short-sale"}],"symbol":"XYZ","seat":13,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(31,3,'{"seq":31,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:peg","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":100,"price":219400,"terms":{"peg":"primary","offset":300}},"events":[{"type":"accepted","id":"11:peg"},{"type":"rested","id":"11:peg","price":219200,"open_qty":100,"shown_qty":100,"held_by":"peg"}],"symbol":"XYZ","seat":11,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(32,3,'{"seq":32,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:stop","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"short","qty":100,"price":null,"terms":{"stop":210000}},"events":[{"type":"accepted","id":"12:stop"}],"symbol":"XYZ","seat":12,"origin":{},"marked_short":true,"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(33,3,'{"seq":33,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:close","owner":["TRA0","TRA0","seat-12","trader-12","",""],"side":"buy","qty":100,"price":219000,"terms":{"cls":true}},"events":[{"type":"accepted","id":"12:close"}],"symbol":"XYZ","seat":12,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(34,3,'{"seq":34,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"13:rpi","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"short","qty":100,"price":220910,"terms":{"rpi":true}},"events":[{"type":"accepted","id":"13:rpi"}],"symbol":"XYZ","seat":13,"origin":{},"marked_short":true,"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(35,3,'{"seq":35,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"13:parked","owner":["TRA1","TRA1","seat-13","trader-13","",""],"side":"buy","qty":100,"price":210000,"terms":{"peg":"market","offset":300000}},"events":[{"type":"accepted","id":"13:parked"},{"type":"parked","id":"13:parked","why":"no-price"}],"symbol":"XYZ","seat":13,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(36,3,'{"seq":36,"at_ms":0,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:routed","owner":["TRAD","TRAD","seat-11","trader-11","",""],"side":"buy","qty":300,"price":221000},"events":[{"type":"accepted","id":"11:routed"},{"type":"trade","buy_id":"11:routed","sell_id":"13:held","qty":100,"price":219600,"buy_open_qty":200,"sell_open_qty":0,"taker":"buy"},{"type":"routed","id":"11:routed","qty":200,"price":221000}],"symbol":"XYZ","seat":11,"origin":{},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(37,3,'{"seq":37,"at_ms":1798725464508,"beat":16,"day":2,"time":34200,"command":{"type":"note","kind":"loaded"}}',2);
INSERT INTO "markets_journalentry" VALUES(38,3,'{"seq":38,"at_ms":1798725464520,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"11:fix1","owner":["TRAD","TRAD","TRAD-2AES3T","trader-11","",""],"side":"buy","qty":100,"price":215000},"events":[{"type":"accepted","id":"11:fix1"},{"type":"rested","id":"11:fix1","price":215000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":11,"origin":{"door":"fix","session":"TRAD-2AES3T","ref":"fix1","fields":{"symbol":"XYZ"}},"bid":219500}',2);
INSERT INTO "markets_journalentry" VALUES(39,3,'{"seq":39,"at_ms":1798725464548,"beat":16,"day":2,"time":34200,"command":{"type":"order","id":"12:bin1","owner":["TRA0","TRA0","binary-4","trader-12","",""],"side":"buy","qty":100,"price":214000},"events":[{"type":"accepted","id":"12:bin1"},{"type":"rested","id":"12:bin1","price":214000,"open_qty":100,"shown_qty":100}],"symbol":"XYZ","seat":12,"origin":{"door":"binary","session":"binary-4","ref":"bin1","fields":{"symbol":"XYZ"}},"bid":219500}',2);
CREATE TABLE "markets_market" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "code" varchar(6) NOT NULL UNIQUE, "created" datetime NOT NULL, "rulebook" varchar(20) NOT NULL, "starting_cash" integer unsigned NOT NULL CHECK ("starting_cash" >= 0), "starting_shares" integer unsigned NOT NULL CHECK ("starting_shares" >= 0), "speed" real NOT NULL, "away_market" bool NOT NULL, "max_order_qty" integer unsigned NULL CHECK ("max_order_qty" >= 0), "max_position" integer unsigned NULL CHECK ("max_position" >= 0), "short_sales" bool NOT NULL, "short_exempt" bool NOT NULL, "max_open_orders" integer unsigned NOT NULL CHECK ("max_open_orders" >= 0), "messages_per_second" integer unsigned NOT NULL CHECK ("messages_per_second" >= 0), "locked" bool NOT NULL, "revision" bigint NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "roster_only" bool NOT NULL, "auction_fee" decimal NOT NULL, "buying_power" decimal NULL, "maker_rebate" decimal NOT NULL, "scored" bool NOT NULL, "taker_fee" decimal NOT NULL, "solo" bool NOT NULL, "demo" bool NOT NULL, "links_only" bool NOT NULL, "programs" bool NOT NULL, "score_rules" smallint unsigned NOT NULL CHECK ("score_rules" >= 0), "deleted" datetime NULL, "packed_bytes" bigint NULL);
INSERT INTO "markets_market" VALUES(1,'Demo market','N2KYXU','2026-12-31 13:57:33.050311','national',100000,1000,1.0,0,NULL,NULL,1,0,1000,50,0,1688658726342361088,1,0,0,2,0,1,0,0,1,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(2,'Plain market','33HWA9','2026-12-31 13:57:34.638616','national',0,0,1.0,0,NULL,NULL,1,1,1000,50,0,2752946528290078720,2,0,0,NULL,0,1,0,0,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(3,'The double auction','CBRSHC','2026-12-31 13:57:37.903456','national',100,0,1.0,0,1,NULL,1,0,1000,50,0,628171862345515009,3,0,0,NULL,0,1,0,0,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(4,'Who counts as self?','23F3AG','2026-12-31 13:57:38.117942','national',100000,5000,1.0,0,1000,15000,1,0,1000,50,0,3299491942734233601,3,0,0.001,4,0.002,1,0.003,0,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(5,'Real order flow','UHC6H6','2026-12-31 13:57:38.298377','national',5000000,4000,1.0,0,1000,10000,1,0,1000,50,0,2000404330973233153,3,0,0.001,4,0.002,1,0.003,0,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(6,'Short steps','Z9QBM6','2026-12-31 13:57:39.761585','national',100000,1000,1.0,0,NULL,NULL,1,0,1000,50,0,3416785477749964800,3,0,0,NULL,0,1,0,1,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(7,'Price discovery','NEDZTW','2026-12-31 13:57:39.883822','national',100000,0,1.0,0,200,600,1,0,1000,50,0,3117666288492609536,3,0,0,2,0.002,1,0.003,1,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(8,'Sealed bids','CXRHDD','2026-12-31 13:57:40.963353','national',150,0,1.0,0,1,NULL,1,0,1000,50,0,4430420134505480193,3,0,0,NULL,0,1,0,0,0,0,1,2,NULL,17154);
INSERT INTO "markets_market" VALUES(9,'Block trades','JWVZ7R','2026-12-31 13:57:41.112913','national',200000,0,1.0,0,10000,15000,1,0,1000,50,0,2434842726168002561,3,0,0.001,4,0.002,1,0.003,0,0,0,1,2,NULL,NULL);
INSERT INTO "markets_market" VALUES(10,'Orders that move','9QB356','2026-12-31 13:57:41.205807','nyse-2013',100000,10000,1.0,0,NULL,NULL,1,0,1000,50,0,3603841374780129281,3,0,0,NULL,0,1,0,0,0,0,1,2,NULL,NULL);
CREATE TABLE "markets_mention" ("seat" bigint NOT NULL, "order_id" varchar(64) NOT NULL, "seq" bigint NOT NULL, "placed" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, PRIMARY KEY ("market_id", "seat", "order_id", "seq"));
INSERT INTO "markets_mention" VALUES(54,'rest',31,1,6);
INSERT INTO "markets_mention" VALUES(54,'buy',32,1,6);
INSERT INTO "markets_mention" VALUES(54,'sell',34,1,6);
INSERT INTO "markets_mention" VALUES(54,'rest',52,0,6);
INSERT INTO "markets_mention" VALUES(76,'bid',46,1,8);
INSERT INTO "markets_mention" VALUES(76,'bid',54,0,8);
INSERT INTO "markets_mention" VALUES(81,'tender-1-1',30,0,9);
INSERT INTO "markets_mention" VALUES(81,'stop',32,1,9);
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
INSERT INTO "markets_savedstate" VALUES(1,3,1,'{"seq":44,"beats":0,"paused":null,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{},"tapes":{"UNIT":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"15":"desk:1","16":"desk:2","17":"desk:3","18":"desk:4","19":"desk:5","20":"desk:6","21":"desk:7","22":"desk:8","23":"desk:9","24":"desk:10","25":"desk:11","26":"desk:12","27":"desk:13","28":"desk:14","29":"desk:15","30":"desk:16","31":"desk:17","32":"desk:18","33":"desk:19","34":"desk:20","35":"desk:21","36":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{"15":[1],"16":[2],"17":[3],"18":[4],"19":[5],"20":[6],"21":[7],"22":[8],"23":[9],"24":[10],"25":[11],"26":[12],"27":[13],"28":[14],"29":[15],"30":[16],"31":[17],"32":[18],"33":[19],"34":[20],"35":[21],"36":[0]},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"UNIT":{"arrival":14000,"last":14000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"15":{"role":"desk:1"},"16":{"role":"desk:2"},"17":{"role":"desk:3"},"18":{"role":"desk:4"},"19":{"role":"desk:5"},"20":{"role":"desk:6"},"21":{"role":"desk:7"},"22":{"role":"desk:8"},"23":{"role":"desk:9"},"24":{"role":"desk:10"},"25":{"role":"desk:11"},"26":{"role":"desk:12"},"27":{"role":"desk:13"},"28":{"role":"desk:14"},"29":{"role":"desk:15"},"30":{"role":"desk:16"},"31":{"role":"desk:17"},"32":{"role":"desk:18"},"33":{"role":"desk:19"},"34":{"role":"desk:20"},"35":{"role":"desk:21"},"36":{"role":"desk:0"}},"closed":false,"opened":false}],"last_sales":{"UNIT":14000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{},"roles":{"15":"desk:1","16":"desk:2","17":"desk:3","18":"desk:4","19":"desk:5","20":"desk:6","21":"desk:7","22":"desk:8","23":"desk:9","24":"desk:10","25":"desk:11","26":"desk:12","27":"desk:13","28":"desk:14","29":"desk:15","30":"desk:16","31":"desk:17","32":"desk:18","33":"desk:19","34":"desk:20","35":"desk:21","36":"desk:0"},"positions":{},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{},"polls":{"by_id":{},"joined":{"15":2,"16":4,"17":6,"18":8,"19":10,"20":12,"21":14,"22":16,"23":18,"24":20,"25":22,"26":24,"27":26,"28":28,"29":30,"30":32,"31":34,"32":36,"33":38,"34":40,"35":42,"36":44}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',3);
INSERT INTO "markets_savedstate" VALUES(2,3,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(3,3,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(4,3,0,'{"beats":0,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"phase":"continuous"},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(5,3,0,'{"beats":3,"books":{"UNIT":{"day":{"previous_close":14000,"last_sale":14000,"time":34203,"phase":"continuous"},"last_time":10,"stakes":[],"orders":[["17:r86",["SEL0","SEL0","seat-17","trader-19","",""],"sell",false,30800,{},1,null,null,null,false,false,0,1,30800,1,"book",null,null,null,null],["21:r87",["SEL2","SEL2","seat-21","trader-23","",""],"sell",false,40200,{},1,null,null,null,false,false,0,1,40200,2,"book",null,null,null,null],["24:r88",["BUY4","BUY4","seat-24","trader-26","",""],"buy",true,12200,{},1,null,null,null,false,false,0,1,12200,10,"book",null,null,null,null],["18:r89",["BUY1","BUY1","seat-18","trader-20","",""],"buy",true,11100,{},1,null,null,null,false,false,0,1,11100,4,"book",null,null,null,null],["16:r90",["BUY0","BUY0","seat-16","trader-18","",""],"buy",true,11600,{},1,null,null,null,false,false,0,1,11600,5,"book",null,null,null,null],["26:r91",["BUY5","BUY5","seat-26","trader-28","",""],"buy",true,8400,{},1,null,null,null,false,false,0,1,8400,6,"book",null,null,null,null],["28:r92",["BUY6","BUY6","seat-28","trader-30","",""],"buy",true,9400,{},1,null,null,null,false,false,0,1,9400,7,"book",null,null,null,null],["20:r93",["BUY2","BUY2","seat-20","trader-22","",""],"buy",true,7700,{},1,null,null,null,false,false,0,1,7700,8,"book",null,null,null,null],["27:r94",["SEL5","SEL5","seat-27","trader-29","",""],"sell",false,31900,{},1,null,null,null,false,false,0,1,31900,9,"book",null,null,null,null]],"used_ids":null}},"ended":[]}',3);
INSERT INTO "markets_savedstate" VALUES(1,3,1,'{"seq":27,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"accounts":{"37":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"38":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"39":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"41":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"42":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"43":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"44":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"45":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000},"46":{"cash":1000000000,"shares":{"XYZ":5000},"basis":2100000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"37":"robot:0","38":"robot:1","39":"robot:2","41":"desk:1","42":"desk:2","43":"desk:3","44":"desk:4","45":"desk:5","46":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":220000,"last":220000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"41":{"role":"desk:1"},"42":{"role":"desk:2"},"43":{"role":"desk:3"},"44":{"role":"desk:4"},"45":{"role":"desk:5"},"46":{"role":"desk:0"}},"closed":false,"opened":false}],"last_sales":{"XYZ":220000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{"XYZ":[null,null]},"true_values":{},"roles":{"37":"robot:0","38":"robot:1","39":"robot:2","41":"desk:1","42":"desk:2","43":"desk:3","44":"desk:4","45":"desk:5","46":"desk:0"},"positions":{"37":{"XYZ":[5000,1100000000]},"38":{"XYZ":[5000,1100000000]},"39":{"XYZ":[5000,1100000000]},"41":{"XYZ":[5000,1100000000]},"42":{"XYZ":[5000,1100000000]},"43":{"XYZ":[5000,1100000000]},"44":{"XYZ":[5000,1100000000]},"45":{"XYZ":[5000,1100000000]},"46":{"XYZ":[5000,1100000000]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{},"polls":{"by_id":{},"joined":{"37":3,"38":6,"39":9,"41":12,"42":15,"43":18,"44":21,"45":24,"46":26}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',4);
INSERT INTO "markets_savedstate" VALUES(2,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(3,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"phase":"continuous","bands":[209000,231000],"luld_reference":220000,"luld_reference_since":34200},"last_time":16,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[["37:r39",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219500,{},400,null,null,null,false,false,0,400,219500,3,"book",null,null,null,null],["37:r40",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220500,{},200,null,null,null,false,false,0,200,220500,4,"book",null,null,null,null],["37:r41",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219400,{},600,null,null,null,false,false,0,600,219400,5,"book",null,null,null,null],["37:r42",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220600,{},500,null,null,null,false,false,0,500,220600,6,"book",null,null,null,null],["37:r43",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219300,{},200,null,null,null,false,false,0,200,219300,7,"book",null,null,null,null],["37:r44",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220700,{},200,null,null,null,false,false,0,200,220700,8,"book",null,null,null,null],["37:r45",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219200,{},600,null,null,null,false,false,0,600,219200,9,"book",null,null,null,null],["37:r46",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220800,{},600,null,null,null,false,false,0,600,220800,10,"book",null,null,null,null],["37:r47",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219100,{},500,null,null,null,false,false,0,500,219100,11,"book",null,null,null,null],["37:r48",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,220900,{},500,null,null,null,false,false,0,500,220900,12,"book",null,null,null,null],["37:r49",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,219000,{},600,null,null,null,false,false,0,600,219000,13,"book",null,null,null,null],["37:r50",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,221000,{},600,null,null,null,false,false,0,600,221000,14,"book",null,null,null,null],["37:r51",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,216400,{"show":2000},38000,null,null,null,false,false,0,2000,216400,15,"book",null,null,null,null],["37:r52",["ROBO","ROBO","seat-37","trader-39","",""],"short",false,223600,{"show":2000},38000,null,null,null,false,false,0,2000,223600,16,"book",null,null,null,null]],"used_ids":null}},"ended":["37:r33","37:r34"]}',4);
INSERT INTO "markets_savedstate" VALUES(4,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"phase":"continuous","bands":[209000,231000],"luld_reference":220000,"luld_reference_since":34200},"last_time":16,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[],"used_ids":null}},"ended":[]}',4);
INSERT INTO "markets_savedstate" VALUES(5,3,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":221200,"time":34203,"phase":"continuous","last_move":1,"bands":[209000,231000],"luld_reference":220000,"luld_reference_since":34200,"luld_window":[[34202,221200,1]]},"last_time":57,"stakes":[["HRBR","KEEL","75.00"],["HRBR","MAST","74.00"]],"orders":[["37:r97",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,220800,{},200,null,null,null,false,false,0,200,220800,32,"book",null,null,null,null],["37:r108",["ROBO","ROBO","seat-37","trader-39","",""],"short",false,222300,{},600,null,null,null,false,false,0,600,222300,43,"book",null,null,null,null],["42:r109",["KEEL","KEEL","seat-42","trader-44","",""],"sell",false,222600,{},200,"N","mpid","mpid",false,false,0,200,222600,44,"book",null,null,null,null],["45:r111",["STHB","STHB","seat-45","trader-47","","FUNDHRBR"],"sell",false,222600,{},100,"N","mpid","mpid",false,false,0,100,222600,45,"book",null,null,null,null],["37:r124",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221300,{},200,null,null,null,false,false,0,200,221300,46,"book",null,null,null,null],["37:r125",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221200,{},400,null,null,null,false,false,0,400,221200,47,"book",null,null,null,null],["37:r126",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222400,{},300,null,null,null,false,false,0,300,222400,48,"book",null,null,null,null],["37:r127",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221100,{},600,null,null,null,false,false,0,600,221100,49,"book",null,null,null,null],["37:r128",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222500,{},500,null,null,null,false,false,0,500,222500,50,"book",null,null,null,null],["37:r129",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,221000,{},400,null,null,null,false,false,0,400,221000,51,"book",null,null,null,null],["37:r130",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222600,{},300,null,null,null,false,false,0,300,222600,52,"book",null,null,null,null],["37:r131",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,220900,{},600,null,null,null,false,false,0,600,220900,53,"book",null,null,null,null],["37:r132",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222700,{},400,null,null,null,false,false,0,400,222700,54,"book",null,null,null,null],["37:r133",["ROBO","ROBO","seat-37","trader-39","",""],"sell",false,222800,{},300,null,null,null,false,false,0,300,222800,55,"book",null,null,null,null],["37:r134",["ROBO","ROBO","seat-37","trader-39","",""],"buy",true,218400,{"show":2000},38000,null,null,null,false,false,0,2000,218400,56,"book",null,null,null,null],["37:r135",["ROBO","ROBO","seat-37","trader-39","",""],"short",false,225600,{"show":2000},38000,null,null,null,false,false,0,2000,225600,57,"book",null,null,null,null]],"used_ids":null}},"ended":["42:r55","37:r39","37:r40","37:r41","37:r42","37:r43","37:r44","37:r45","37:r46","37:r47","37:r48","37:r49","37:r50","37:r51","37:r52","37:r70","37:r71","37:r72","37:r73","37:r74","37:r75","37:r76","37:r77","37:r78","37:r79","37:r80","37:r81","37:r82","37:r83","44:r84","37:r98","37:r99","37:r100","37:r101","37:r102","37:r103","37:r104","37:r105","37:r106","37:r107"]}',4);
INSERT INTO "markets_savedstate" VALUES(1,3,1,'{"seq":14,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"47":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"48":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"49":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"51":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000},"52":{"cash":50000000000,"shares":{"XYZ":4000},"basis":52000000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"47":"robot:0","48":"robot:1","49":"robot:2","51":"desk:1","52":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":500000,"last":500000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"51":{"role":"desk:1"},"52":{"role":"desk:0"}},"closed":false,"opened":false}],"last_sales":{"XYZ":500000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{},"roles":{"47":"robot:0","48":"robot:1","49":"robot:2","51":"desk:1","52":"desk:0"},"positions":{"47":{"XYZ":[4000,2000000000]},"48":{"XYZ":[4000,2000000000]},"49":{"XYZ":[4000,2000000000]},"51":{"XYZ":[4000,2000000000]},"52":{"XYZ":[4000,2000000000]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{},"polls":{"by_id":{},"joined":{"47":2,"48":5,"49":8,"51":11,"52":13}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',5);
INSERT INTO "markets_savedstate" VALUES(2,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(3,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"phase":"continuous","bands":[475000,525000],"luld_reference":500000,"luld_reference_since":34200},"last_time":16,"stakes":[],"orders":[["47:r26",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,498400,{},700,null,null,null,false,false,0,700,498400,3,"book",null,null,null,null],["47:r27",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,501600,{},300,null,null,null,false,false,0,300,501600,4,"book",null,null,null,null],["47:r28",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,498200,{},600,null,null,null,false,false,0,600,498200,5,"book",null,null,null,null],["47:r29",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,501800,{},600,null,null,null,false,false,0,600,501800,6,"book",null,null,null,null],["47:r30",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,498000,{},400,null,null,null,false,false,0,400,498000,7,"book",null,null,null,null],["47:r31",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502000,{},300,null,null,null,false,false,0,300,502000,8,"book",null,null,null,null],["47:r32",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,497800,{},400,null,null,null,false,false,0,400,497800,9,"book",null,null,null,null],["47:r33",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502200,{},400,null,null,null,false,false,0,400,502200,10,"book",null,null,null,null],["47:r34",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,497600,{},500,null,null,null,false,false,0,500,497600,11,"book",null,null,null,null],["47:r35",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502400,{},500,null,null,null,false,false,0,500,502400,12,"book",null,null,null,null],["47:r36",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,497400,{},400,null,null,null,false,false,0,400,497400,13,"book",null,null,null,null],["47:r37",["ROBO","ROBO","seat-47","trader-49","",""],"sell",false,502600,{},300,null,null,null,false,false,0,300,502600,14,"book",null,null,null,null],["47:r38",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,492200,{"show":2000},28000,null,null,null,false,false,0,2000,492200,15,"book",null,null,null,null],["47:r39",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,507800,{"show":2000},28000,null,null,null,false,false,0,2000,507800,16,"book",null,null,null,null]],"used_ids":null}},"ended":["47:r20","47:r21"]}',5);
INSERT INTO "markets_savedstate" VALUES(4,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000,"phase":"continuous","bands":[475000,525000],"luld_reference":500000,"luld_reference_since":34200},"last_time":16,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',5);
INSERT INTO "markets_savedstate" VALUES(5,3,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":501400,"time":34203,"phase":"continuous","last_move":1,"bands":[475000,525000],"luld_reference":500000,"luld_reference_since":34200,"luld_window":[[34202,501400,1]]},"last_time":57,"stakes":[],"orders":[["48:f1",["ROB1","ROB1","seat-48","trader-50","",""],"buy",true,500000,{},100,null,null,null,false,false,0,100,500000,31,"book",null,null,null,null],["47:r97",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,495900,{"show":2000},28000,null,null,null,false,false,0,2000,495900,44,"book",null,null,null,null],["47:r98",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,511800,{"show":2000},28000,null,null,null,false,false,0,2000,511800,45,"book",null,null,null,null],["47:r112",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502700,{},200,null,null,null,false,false,0,200,502700,46,"book",null,null,null,null],["47:r113",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,505900,{},300,null,null,null,false,false,0,300,505900,47,"book",null,null,null,null],["47:r114",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502500,{},600,null,null,null,false,false,0,600,502500,48,"book",null,null,null,null],["47:r115",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506100,{},500,null,null,null,false,false,0,500,506100,49,"book",null,null,null,null],["47:r116",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502200,{},500,null,null,null,false,false,0,500,502200,50,"book",null,null,null,null],["47:r117",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506300,{},500,null,null,null,false,false,0,500,506300,51,"book",null,null,null,null],["47:r118",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,502000,{},500,null,null,null,false,false,0,500,502000,52,"book",null,null,null,null],["47:r119",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506500,{},500,null,null,null,false,false,0,500,506500,53,"book",null,null,null,null],["47:r120",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,501800,{},400,null,null,null,false,false,0,400,501800,54,"book",null,null,null,null],["47:r121",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506700,{},400,null,null,null,false,false,0,400,506700,55,"book",null,null,null,null],["47:r122",["ROBO","ROBO","seat-47","trader-49","",""],"buy",true,501600,{},200,null,null,null,false,false,0,200,501600,56,"book",null,null,null,null],["47:r123",["ROBO","ROBO","seat-47","trader-49","",""],"short",false,506900,{},200,null,null,null,false,false,0,200,506900,57,"book",null,null,null,null]],"used_ids":null}},"ended":["47:r26","47:r27","47:r28","47:r29","47:r30","47:r31","47:r32","47:r33","47:r34","47:r35","47:r36","47:r37","47:r38","47:r39","47:r56","47:r57","47:r58","47:r59","47:r60","47:r61","47:r62","47:r63","47:r64","47:r65","47:r66","47:r67","47:r68","47:r69","47:r85","47:r86","47:r87","47:r88","47:r89","47:r90","47:r91","47:r92","47:r93","47:r94","47:r95","47:r96","49:f2"]}',5);
INSERT INTO "markets_savedstate" VALUES(2,3,1,'{"seq":9,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"53":{"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000},"54":{"cash":1000000000,"shares":{"XYZ":1000},"basis":1220000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":1,"stage":"pre-open","since":0,"schedule":true,"left":2,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{"XYZ":220000},"headlines":[],"roles":{"53":"robot:0","54":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":220000,"last":220000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"54":{"role":"desk:0"}},"closed":false,"opened":false}],"last_sales":{"XYZ":220000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{"XYZ":220000},"roles":{"53":"robot:0","54":"desk:0"},"positions":{"53":{"XYZ":[1000,220000000]},"54":{"XYZ":[1000,220000000]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{},"polls":{"by_id":{},"joined":{"53":2,"54":4}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',6);
INSERT INTO "markets_savedstate" VALUES(3,3,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"time":34204,"phase":"continuous"},"last_time":16,"stakes":[],"orders":[["53:r10",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219800,{},200,null,null,null,false,false,0,200,219800,1,"book",null,null,null,null],["53:r11",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220200,{},100,null,null,null,false,false,0,100,220200,2,"book",null,null,null,null],["53:r12",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219700,{},100,null,null,null,false,false,0,100,219700,3,"book",null,null,null,null],["53:r13",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220300,{},300,null,null,null,false,false,0,300,220300,4,"book",null,null,null,null],["53:r14",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219600,{},200,null,null,null,false,false,0,200,219600,5,"book",null,null,null,null],["53:r15",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220400,{},100,null,null,null,false,false,0,100,220400,6,"book",null,null,null,null],["53:r16",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219500,{},200,null,null,null,false,false,0,200,219500,7,"book",null,null,null,null],["53:r17",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220500,{},300,null,null,null,false,false,0,300,220500,8,"book",null,null,null,null],["53:r18",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219400,{},100,null,null,null,false,false,0,100,219400,9,"book",null,null,null,null],["53:r19",["ROBO","ROBO","seat-53","trader-55","",""],"sell",false,220600,{},100,null,null,null,false,false,0,100,220600,10,"book",null,null,null,null],["53:r20",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219300,{},200,null,null,null,false,false,0,200,219300,11,"book",null,null,null,null],["53:r21",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,220700,{},200,null,null,null,false,false,0,200,220700,12,"book",null,null,null,null],["53:r22",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,216700,{"show":1000},98292,null,null,null,false,false,0,1000,216700,13,"book",null,null,null,null],["53:r23",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,223300,{"show":1000},95564,null,null,null,false,false,0,1000,223300,14,"book",null,null,null,null]],"used_ids":null}},"ended":["53:r24","53:r25"]}',6);
INSERT INTO "markets_savedstate" VALUES(4,3,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220000,"time":34204,"phase":"continuous"},"last_time":17,"stakes":[],"orders":[["54:rest",["SOLO","SOLO","seat-54","trader-56","",""],"buy",true,150000,{},1,null,null,null,false,false,0,1,150000,17,"book",null,null,null,null]],"used_ids":null}},"ended":[]}',6);
INSERT INTO "markets_savedstate" VALUES(5,3,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":220200,"time":34204,"phase":"continuous","last_move":1},"last_time":18,"stakes":[],"orders":[["53:r33",["ROBO","ROBO","seat-53","trader-55","",""],"short",false,220200,{},300,null,null,null,false,false,0,300,220200,18,"book",null,null,null,null]],"used_ids":null}},"ended":["54:buy","53:r11"]}',6);
INSERT INTO "markets_savedstate" VALUES(6,3,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":219800,"time":34204,"phase":"continuous","last_move":-1},"last_time":18,"stakes":[],"orders":[["53:r10",["ROBO","ROBO","seat-53","trader-55","",""],"buy",true,219800,{},100,null,null,null,false,false,100,100,219800,1,"book",null,null,null,null]],"used_ids":null}},"ended":["54:sell"]}',6);
INSERT INTO "markets_savedstate" VALUES(7,3,0,'{"beats":36,"books":{"XYZ":{"day":{"previous_close":220000,"last_sale":219800,"time":34220,"phase":"closed","last_move":-1},"last_time":26,"stakes":[],"orders":[],"used_ids":null}},"ended":["53:r10","53:r21","53:r38","53:r39","53:r43","53:r44","53:r48","53:r49","53:r50","53:r51","53:r12","53:r13","53:r14","53:r15","53:r16","53:r17","53:r18","53:r19","53:r20","53:r22","53:r23","54:rest","53:r33"]}',6);
INSERT INTO "markets_savedstate" VALUES(2,3,1,'{"seq":30,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":500000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"55":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"56":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"57":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"59":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"60":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"61":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"62":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"63":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000},"64":{"cash":1000000000,"shares":{"XYZ":0},"basis":1000000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":1,"stage":"pre-open","since":0,"schedule":true,"left":30,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{"XYZ":500000},"headlines":[],"roles":{"55":"robot:0","56":"robot:1","57":"robot:2","59":"desk:1","60":"desk:2","61":"desk:3","62":"desk:4","63":"desk:5","64":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{"59":[1],"60":[2],"61":[3],"62":[4],"63":[5],"64":[0]},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":500000,"last":500000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"59":{"role":"desk:1"},"60":{"role":"desk:2"},"61":{"role":"desk:3"},"62":{"role":"desk:4"},"63":{"role":"desk:5"},"64":{"role":"desk:0"}},"closed":false,"opened":false}],"last_sales":{"XYZ":500000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{"XYZ":500000},"roles":{"55":"robot:0","56":"robot:1","57":"robot:2","59":"desk:1","60":"desk:2","61":"desk:3","62":"desk:4","63":"desk:5","64":"desk:0"},"positions":{"55":{"XYZ":[0,0]},"56":{"XYZ":[0,0]},"57":{"XYZ":[0,0]},"59":{"XYZ":[0,0]},"60":{"XYZ":[0,0]},"61":{"XYZ":[0,0]},"62":{"XYZ":[0,0]},"63":{"XYZ":[0,0]},"64":{"XYZ":[0,0]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{},"polls":{"by_id":{},"joined":{"55":2,"56":5,"57":8,"59":11,"60":14,"61":17,"62":20,"63":23,"64":25}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',7);
INSERT INTO "markets_savedstate" VALUES(3,3,0,'{"beats":45,"books":{"XYZ":{"day":{"previous_close":500000,"last_sale":501000,"time":34204,"phase":"closed","last_move":1,"bands":[439000,561000],"luld_reference":500000,"luld_reference_since":34200},"last_time":57,"stakes":[],"orders":[],"used_ids":null}},"ended":["55:r31","55:r32","55:r33","55:r34","55:r35","55:r36","55:r37","55:r38","55:r39","55:r40","55:r41","55:r42","55:r43","55:r44","62:r45","57:r46","60:r47","56:r48","59:r49","63:r50","61:r51","55:r52","55:r53","57:r59","60:r60","55:r74","55:r75","55:r76","55:r77","55:r78","55:r79","55:r80","55:r81","55:r82","55:r83","55:r84","55:r85","55:r86","55:r87","56:r88","55:r103","55:r104","55:r105","55:r106","55:r107","55:r108","55:r109","55:r110","55:r111","55:r112","55:r113","55:r114","55:r115","55:r116","57:r117","56:r118","55:r119","55:r120","57:r121","55:r122","55:r123"]}',7);
INSERT INTO "markets_savedstate" VALUES(5,3,1,'{"seq":59,"beats":0,"paused":null,"books":{"BOND":{"day":{"previous_close":1000000,"last_sale":638000,"phase":"closed","last_move":-1},"last_time":12,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"65":{"cash":4690000,"shares":{"BOND":0},"basis":6500000},"67":{"cash":862000,"shares":{"BOND":1},"basis":1500000},"76":{"cash":862000,"shares":{"BOND":1},"basis":1500000},"68":{"cash":862000,"shares":{"BOND":1},"basis":1500000},"69":{"cash":862000,"shares":{"BOND":1},"basis":1500000},"70":{"cash":862000,"shares":{"BOND":1},"basis":1500000}},"tapes":{"BOND":{"count":5,"volume":5,"prints":[[1,34200,638000,1,null],[2,34200,638000,1,null],[3,34200,638000,1,null],[4,34200,638000,1,null],[5,34200,638000,1,null]],"bar_seconds":1,"bars":[[34200,638000,638000,638000,638000,5]]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":1,"stage":"finished","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"65":"robot:0","67":"desk:1","68":"desk:2","69":"desk:3","70":"desk:4","71":"desk:5","72":"desk:6","73":"desk:7","74":"desk:8","75":"desk:9","76":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":true,"passed":{},"lots":{"67":[1],"68":[2],"69":[3],"70":[4],"71":[5],"72":[6],"73":[7],"74":[8],"75":[9],"76":[0]},"desk_news":{},"dealt":[[67,true,[939300],false],[68,true,[865100],false],[69,true,[785100],false],[70,true,[713200],false],[71,true,[501500],false],[72,true,[550500],false],[73,true,[464800],false],[74,true,[638000],false],[75,true,[174400],false],[76,true,[422600],false],[65,false,[100,100,100,100,100],false]],"shock_is_mild":false},{"period":0,"hands":{"67":{"seat":67,"buying":true,"units":[939300],"counts":true,"prices":[638000]},"68":{"seat":68,"buying":true,"units":[865100],"counts":true,"prices":[638000]},"69":{"seat":69,"buying":true,"units":[785100],"counts":true,"prices":[638000]},"70":{"seat":70,"buying":true,"units":[713200],"counts":true,"prices":[638000]},"71":{"seat":71,"buying":true,"units":[501500],"counts":true,"prices":[]},"72":{"seat":72,"buying":true,"units":[550500],"counts":true,"prices":[]},"73":{"seat":73,"buying":true,"units":[464800],"counts":true,"prices":[]},"74":{"seat":74,"buying":true,"units":[638000],"counts":true,"prices":[]},"75":{"seat":75,"buying":true,"units":[174400],"counts":true,"prices":[]},"76":{"seat":76,"buying":true,"units":[422600],"counts":true,"prices":[638000]},"65":{"seat":65,"buying":false,"units":[100,100,100,100,100],"counts":true,"prices":[638000,638000,638000,638000,638000]}},"withdrawn":[],"rounds":[{"round":1,"values":[939300,865100,785100,713200,638000,550500,501500,464800,422600,174400],"costs":[100,100,100,100,100],"equilibrium":[550500,638000,5,3940200],"predicted_trades":5,"efficiencies":[94.53327242271966],"prices":[638000,638000,638000,638000,638000],"surplus":{"67":301300,"68":227100,"69":147100,"70":75200,"71":0,"72":0,"73":0,"74":0,"75":0,"76":-215400,"65":3189500}}]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"BOND":{"arrival":1000000,"last":638000,"vwap":[0,0],"auctions":{"open":638000},"minutes":{"570":[5,3190000]},"recorded":{},"settlement":[5,3190000]}},"tallies":{"67":{"role":"desk:1","fills":{"BOND":[[1,638000],[0,0]]},"auction_fills":{"open":{"BOND":[[1,638000],[0,0]]}},"from_worth":{"fills":{"BOND":[[1,0],[0,0]]},"auction_fills":{"open":{"BOND":[[1,0],[0,0]]}}}},"68":{"role":"desk:2","fills":{"BOND":[[1,638000],[0,0]]},"auction_fills":{"open":{"BOND":[[1,638000],[0,0]]}},"from_worth":{"fills":{"BOND":[[1,0],[0,0]]},"auction_fills":{"open":{"BOND":[[1,0],[0,0]]}}}},"69":{"role":"desk:3","fills":{"BOND":[[1,638000],[0,0]]},"auction_fills":{"open":{"BOND":[[1,638000],[0,0]]}},"from_worth":{"fills":{"BOND":[[1,0],[0,0]]},"auction_fills":{"open":{"BOND":[[1,0],[0,0]]}}}},"70":{"role":"desk:4","fills":{"BOND":[[1,638000],[0,0]]},"auction_fills":{"open":{"BOND":[[1,638000],[0,0]]}},"from_worth":{"fills":{"BOND":[[1,0],[0,0]]},"auction_fills":{"open":{"BOND":[[1,0],[0,0]]}}}},"71":{"role":"desk:5"},"72":{"role":"desk:6"},"73":{"role":"desk:7"},"74":{"role":"desk:8"},"75":{"role":"desk:9"},"76":{"role":"desk:0","fills":{"BOND":[[1,638000],[0,0]]},"auction_fills":{"open":{"BOND":[[1,638000],[0,0]]}},"orders":1,"from_worth":{"fills":{"BOND":[[1,0],[0,0]]},"auction_fills":{"open":{"BOND":[[1,0],[0,0]]}}}},"65":{"role":"robot:0","fills":{"BOND":[[0,0],[5,3190000]]},"auction_fills":{"open":{"BOND":[[0,0],[5,3190000]]}},"from_worth":{"fills":{"BOND":[[0,0],[5,0]]},"auction_fills":{"open":{"BOND":[[0,0],[5,0]]}}}}},"closed":true,"opened":true}],"last_sales":{"BOND":638000},"holdings":{"period":0,"hands":{"67":{"seat":67,"buying":true,"units":[939300],"counts":true,"prices":[638000]},"68":{"seat":68,"buying":true,"units":[865100],"counts":true,"prices":[638000]},"69":{"seat":69,"buying":true,"units":[785100],"counts":true,"prices":[638000]},"70":{"seat":70,"buying":true,"units":[713200],"counts":true,"prices":[638000]},"71":{"seat":71,"buying":true,"units":[501500],"counts":true,"prices":[]},"72":{"seat":72,"buying":true,"units":[550500],"counts":true,"prices":[]},"73":{"seat":73,"buying":true,"units":[464800],"counts":true,"prices":[]},"74":{"seat":74,"buying":true,"units":[638000],"counts":true,"prices":[]},"75":{"seat":75,"buying":true,"units":[174400],"counts":true,"prices":[]},"76":{"seat":76,"buying":true,"units":[422600],"counts":true,"prices":[638000]},"65":{"seat":65,"buying":false,"units":[100,100,100,100,100],"counts":true,"prices":[638000,638000,638000,638000,638000]}},"withdrawn":[],"rounds":[{"round":1,"values":[939300,865100,785100,713200,638000,550500,501500,464800,422600,174400],"costs":[100,100,100,100,100],"equilibrium":[550500,638000,5,3940200],"predicted_trades":5,"efficiencies":[94.53327242271966],"prices":[638000,638000,638000,638000,638000],"surplus":{"67":301300,"68":227100,"69":147100,"70":75200,"71":0,"72":0,"73":0,"74":0,"75":0,"76":-215400,"65":3189500}}]},"time":34200,"phases":{"BOND":"closed"},"best":{"BOND":[null,null]},"true_values":{},"roles":{"65":"robot:0","67":"desk:1","68":"desk:2","69":"desk:3","70":"desk:4","71":"desk:5","72":"desk:6","73":"desk:7","74":"desk:8","75":"desk:9","76":"desk:0"},"positions":{"65":{"BOND":[0,0]},"67":{"BOND":[1,638000]},"76":{"BOND":[1,638000]},"68":{"BOND":[1,638000]},"69":{"BOND":[1,638000]},"70":{"BOND":[1,638000]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{"76":[0,{}]},"polls":{"by_id":{},"joined":{"65":2,"67":4,"68":6,"69":8,"70":10,"71":12,"72":14,"73":16,"74":18,"75":20,"76":22}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[{"seq":54,"event":0,"time":34200,"symbol":"BOND","kind":"open","qty":5,"price":"63.80"}]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',8);
INSERT INTO "markets_savedstate" VALUES(1,3,1,'{"seq":14,"beats":0,"paused":null,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"accounts":{"77":{"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000},"78":{"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000},"79":{"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000},"80":{"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000},"81":{"cash":2000000000,"shares":{"XYZ":0},"basis":2000000000}},"tapes":{"XYZ":{"count":0,"volume":0,"prints":[],"bar_seconds":1,"bars":[]}},"companions":{"away":[{},{},{}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{"77":"robot:0","78":"robot:1","79":"robot:2","80":"robot:3","81":"desk:0"},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":250000,"last":250000,"vwap":[0,0],"auctions":{},"minutes":{},"recorded":{},"settlement":null}},"tallies":{"81":{"role":"desk:0"}},"closed":false,"opened":false}],"last_sales":{"XYZ":250000},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{},"best":{},"true_values":{},"roles":{"77":"robot:0","78":"robot:1","79":"robot:2","80":"robot:3","81":"desk:0"},"positions":{"77":{"XYZ":[0,0]},"78":{"XYZ":[0,0]},"79":{"XYZ":[0,0]},"80":{"XYZ":[0,0]},"81":{"XYZ":[0,0]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{},"polls":{"by_id":{},"joined":{"77":2,"78":5,"79":8,"80":11,"81":13}},"dealt":{"77":{"XYZ":0},"78":{"XYZ":0},"79":{"XYZ":0},"80":{"XYZ":0},"81":{"XYZ":0}}},"announcer":null,"own-terms":null,"tenders":{"open":{},"ended":{}},"quiz":null,"question-teller":null,"script":null,"console":{"prevented":0,"traded":0,"latest":[],"auctions":[]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',9);
INSERT INTO "markets_savedstate" VALUES(2,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(3,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(4,3,0,'{"beats":0,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(5,3,0,'{"beats":1,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34201,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(6,3,0,'{"beats":2,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34202,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(7,3,0,'{"beats":3,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34203,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(8,3,0,'{"beats":4,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34204,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(9,3,0,'{"beats":5,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34205,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(10,3,0,'{"beats":6,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34206,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(11,3,0,'{"beats":7,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34207,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(12,3,0,'{"beats":8,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34208,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(13,3,0,'{"beats":9,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34209,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(14,3,0,'{"beats":10,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34210,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(15,3,0,'{"beats":11,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34211,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(16,3,0,'{"beats":12,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34212,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(17,3,0,'{"beats":13,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34213,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(18,3,0,'{"beats":14,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34214,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(19,3,0,'{"beats":15,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34215,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(20,3,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34216,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(21,3,0,'{"beats":17,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34217,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(22,3,0,'{"beats":18,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34218,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(23,3,0,'{"beats":19,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34219,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(24,3,0,'{"beats":20,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34220,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(25,3,0,'{"beats":21,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34221,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(26,3,0,'{"beats":22,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34222,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(27,3,0,'{"beats":23,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34223,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(28,3,0,'{"beats":24,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34224,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(29,3,0,'{"beats":25,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34225,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(30,3,0,'{"beats":26,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34226,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(31,3,0,'{"beats":26,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34226,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(32,3,0,'{"beats":26,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34226,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200,"tick":500},"last_time":0,"stakes":[],"orders":[],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(33,3,0,'{"beats":26,"books":{"XYZ":{"day":{"previous_close":250000,"last_sale":250000,"time":34226,"phase":"continuous","bands":[237500,262500],"luld_reference":250000,"luld_reference_since":34200,"tick":500},"last_time":1,"stakes":[],"orders":[["81:stop",["HRBR","HRBR","seat-81","trader-83","",""],"buy",true,null,{"stop":260000},100,null,null,null,false,false,0,0,0,1,"sleeping",null,null,null,390000]],"used_ids":null}},"ended":[]}',9);
INSERT INTO "markets_savedstate" VALUES(36,3,1,'{"seq":37,"beats":16,"paused":null,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":15,"stakes":[],"orders":[["11:routed",["TRAD","TRAD","seat-11","trader-11","",""],"buy",true,221000,{},200,null,null,null,false,false,100,0,221000,0,"routed",null,null,null,null],["11:first",["TRAD","TRAD","seat-11","trader-11","",""],"buy",true,219500,{"gtc":true},100,"N","mpid",null,false,false,0,100,219500,8,"book",null,null,null,null],["12:reserve",["TRA0","TRA0","seat-12","trader-12","",""],"buy",true,219500,{"show":100},500,null,null,null,false,false,0,100,219500,9,"book",null,null,null,null],["11:peg",["TRAD","TRAD","seat-11","trader-11","",""],"buy",true,219400,{"peg":"primary","offset":300},100,null,null,null,false,false,0,100,219200,11,"book","peg",null,null,null],["12:stop",["TRA0","TRA0","seat-12","trader-12","",""],"short",false,null,{"stop":210000},100,null,null,null,false,false,0,0,0,12,"sleeping",null,null,null,null],["12:close",["TRA0","TRA0","seat-12","trader-12","",""],"buy",true,219000,{"cls":true},100,null,null,null,false,false,0,0,0,13,"waiting",null,null,null,null],["13:rpi",["TRA1","TRA1","seat-13","trader-13","",""],"short",false,220910,{"rpi":true},100,null,null,null,false,true,0,0,220910,14,"rpi",null,null,null,null],["13:parked",["TRA1","TRA1","seat-13","trader-13","",""],"buy",true,210000,{"peg":"market","offset":300000},100,null,null,null,false,true,0,0,0,15,"parked",null,"no-price",null,null]],"used_ids":null}},"accounts":{"11":{"cash":-48358000,"shares":{"XYZ":220},"basis":0},"12":{"cash":15379000,"shares":{"XYZ":-70},"basis":0},"13":{"cash":24159000,"shares":{"XYZ":-110},"basis":0}},"tapes":{"XYZ":{"count":5,"volume":100,"prints":[[5,34200,219600,100,"buy"]],"bar_seconds":1,"bars":[[34200,219600,219600,219600,219600,100]]}},"companions":{"away":[{"11:routed":["XYZ",18]},{"XYZ":76},{"XYZ":false}],"cover":null,"director":[{"round":0,"stage":"waiting","since":0,"schedule":false,"left":0,"left_at":0,"traded_seconds":0,"fired":[],"robots_on":true,"true_values":{},"headlines":[],"roles":{},"shock_beat":null,"overshoot":null,"net_buys":0,"revealed":null,"cut_short":false,"passed":{},"lots":{},"desk_news":{},"dealt":[],"shock_is_mild":false},{"period":0,"hands":{},"withdrawn":[],"rounds":[]}],"robots":null,"scorer":{"rounds":[{"number":1,"prices":{"XYZ":{"arrival":220000,"last":219900,"vwap":[20,4398000],"auctions":{"open":220000},"minutes":{"570":[120,26398000]},"recorded":{},"settlement":[120,26398000]}},"tallies":{"11":{"fills":{"XYZ":[[120,26398000],[0,0]]},"auction_fills":{"open":{"XYZ":[[100,22000000],[0,0]]}},"self_traded_qty":100,"orders":3,"from_worth":{"fills":{"XYZ":[[120,0],[0,0]]},"auction_fills":{"open":{"XYZ":[[100,0],[0,0]]}}}},"12":{"fills":{"XYZ":[[40,8820000],[110,24199000]]},"auction_fills":{"open":{"XYZ":[[0,0],[100,22000000]]}},"taken_qty":50,"orders":4,"from_worth":{"fills":{"XYZ":[[40,0],[110,0]]},"auction_fills":{"open":{"XYZ":[[0,0],[100,0]]}}}},"13":{"fills":{"XYZ":[[0,0],[10,2199000]]},"taken_qty":10,"orders":2,"from_worth":{"fills":{"XYZ":[[0,0],[10,0]]}}}},"closed":true,"opened":true},{"number":2,"prices":{"XYZ":{"arrival":219900,"last":219600,"vwap":[100,21960000],"auctions":{},"minutes":{"570":[100,21960000]},"recorded":{},"settlement":null}},"tallies":{"11":{"fills":{"XYZ":[[100,21960000],[0,0]]},"taken_qty":100,"orders":3,"from_worth":{"fills":{"XYZ":[[100,0],[0,0]]}}},"12":{"orders":3},"13":{"fills":{"XYZ":[[0,0],[100,21960000]]},"orders":3,"from_worth":{"fills":{"XYZ":[[0,0],[100,0]]}}}},"closed":false,"opened":true}],"last_sales":{"XYZ":219600},"holdings":{"period":0,"hands":{},"withdrawn":[],"rounds":[]},"time":34200,"phases":{"XYZ":"continuous"},"best":{"XYZ":[219500,null]},"true_values":{},"roles":{},"positions":{"11":{"XYZ":[220,48358000]},"12":{"XYZ":[-70,-15399000]},"13":{"XYZ":[-110,-24159000]}},"quoting_since":{},"quotes":{},"has_figures":true,"net_buys":0,"partners":{"11":[220,{"12":[110,110,0],"13":[110,110,0]}],"12":[150,{"11":[110,110,0]}],"13":[110,{"11":[110,110,0]}]},"polls":{"by_id":{},"joined":{}},"dealt":{}},"announcer":null,"quiz":null,"question-teller":null,"console":{"prevented":1,"traded":1,"latest":[{"number":1,"time":34200,"symbol":"XYZ","event":{"type":"prevented","incoming_id":"11:a2","incoming_side":"sell","incoming_price":220000,"resting_id":"11:a1","resting_side":"buy","resting_price":220000,"qty":50,"level":"mpid","identifier":"TRAD","modifier":"D","arrival":"new"},"rejection":null,"seq":4,"n":1,"day":1},{"number":2,"time":34200,"symbol":"XYZ","event":{"type":"trade","buy_id":"11:a1","sell_id":"11:a3","qty":50,"price":220000,"buy_open_qty":100,"sell_open_qty":0,"taker":"sell","self_trade":{"level":"party","identifier":"trader-11","why":"unmarked","buy_level":"mpid"}},"rejection":null,"seq":5,"n":1,"day":1}],"auctions":[{"seq":3,"event":0,"time":34200,"symbol":"XYZ","kind":"open","qty":100,"price":"22.00"}]},"projector":"anonymous","frames":{"type":"frames","id":0,"frames":[],"at":0},"spared":{"held":{},"told":{}}}}',2);
INSERT INTO "markets_savedstate" VALUES(37,3,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":16,"stakes":[],"orders":[["11:fix1",["TRAD","TRAD","TRAD-2AES3T","trader-11","",""],"buy",true,215000,{},100,null,null,null,false,false,0,100,215000,16,"book",null,null,null,null]],"used_ids":null}},"ended":[]}',2);
INSERT INTO "markets_savedstate" VALUES(38,3,0,'{"beats":16,"books":{"XYZ":{"day":{"previous_close":219900,"last_sale":219600,"number":2,"phase":"continuous","last_move":-1,"away_bid":219000,"away_ask":221000,"price_test_days":2,"bands":[208900,230900],"luld_reference":219900,"luld_reference_since":34200,"luld_window":[[34200,219600,1]]},"last_time":17,"stakes":[],"orders":[["12:bin1",["TRA0","TRA0","binary-4","trader-12","",""],"buy",true,214000,{},100,null,null,null,false,false,0,100,214000,17,"book",null,null,null,null]],"used_ids":null}},"ended":[]}',2);
CREATE TABLE "markets_seat" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(32) NOT NULL UNIQUE, "token_digest" varchar(64) NOT NULL, "claimed" bool NOT NULL, "vacant" bool NOT NULL, "robot" bool NOT NULL, "muted" bool NOT NULL, "removed" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "trader_id" bigint NOT NULL REFERENCES "participants_trader" ("id") DEFERRABLE INITIALLY DEFERRED, "role" varchar(20) NOT NULL, "joined_from" varchar(64) NOT NULL, "ungraded" bool NOT NULL, CONSTRAINT "one_seat_per_trader" UNIQUE ("market_id", "trader_id"));
INSERT INTO "markets_seat" VALUES(1,'4-VKQyPFpMZYObh4Nreu2w','',0,1,0,0,0,1,1,'','',0);
INSERT INTO "markets_seat" VALUES(2,'ZVQyg4DHRhae41RnKZ5_ng','',0,1,0,0,0,1,2,'','',0);
INSERT INTO "markets_seat" VALUES(3,'4iz1yFbCoWTHrVkNVDrKZQ','',0,1,0,0,0,1,3,'','',0);
INSERT INTO "markets_seat" VALUES(4,'IXi-5l44gTlASK-rXkT24A','',0,1,0,0,0,1,4,'','',0);
INSERT INTO "markets_seat" VALUES(5,'tc6kcv6V-WGacXUcxoUKXQ','',0,0,1,0,0,1,5,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(6,'FHUIRf7xiq8RAZ-rYXPLOA','',0,0,1,0,0,1,6,'robot:1','',0);
INSERT INTO "markets_seat" VALUES(7,'an8-K_-CmWPOkDnZGLK7IA','',0,0,1,0,0,1,7,'robot:2','',0);
INSERT INTO "markets_seat" VALUES(8,'De62wh-XGHSk4OxEExJ5Lw','',0,0,1,0,0,1,8,'robot:3','',0);
INSERT INTO "markets_seat" VALUES(9,'OjMWAUFGykyZvUb0uy9xyQ','',0,0,1,0,0,1,9,'robot:4','',0);
INSERT INTO "markets_seat" VALUES(10,'ijtbKFlR6aycDuQTzfjMBQ','',0,0,1,0,0,1,10,'robot:5','',0);
INSERT INTO "markets_seat" VALUES(11,'C5ynoaN7yb97-uuEuobX0A','b4f27988620f16e975be0dcfbf6a95613082e1d2e49a6ceb4a0b4be75a14036f',1,0,0,0,0,2,11,'','',0);
INSERT INTO "markets_seat" VALUES(12,'d1kcAzhTOdgrniQuJ14_TA','cc395188231f3c3d2cd88d74448e5a917c3d9de33e0e96558a7526147bfa9a30',1,0,0,0,0,2,12,'','',0);
INSERT INTO "markets_seat" VALUES(13,'cYdaEW0dFVEmaxDVh5mbHA','af4c1e50a1be64c0d67517368e89e450fe4e3653eeba501a02b15b154e64bcc6',1,0,0,0,0,2,13,'','',0);
INSERT INTO "markets_seat" VALUES(14,'-dwijvMt5VQN3-7mbHgWCQ','',0,0,1,0,1,3,16,'','',0);
INSERT INTO "markets_seat" VALUES(15,'SWYIbvhVaZMMAb6rlbYoug','',0,0,1,0,0,3,17,'desk:1','',0);
INSERT INTO "markets_seat" VALUES(16,'efI9-5gDreEXeYc8T6_ohg','',0,0,1,0,0,3,18,'desk:2','',0);
INSERT INTO "markets_seat" VALUES(17,'ED4eFuRYR-5MEqiwEUFA7A','',0,0,1,0,0,3,19,'desk:3','',0);
INSERT INTO "markets_seat" VALUES(18,'O-ujh-t4fjy2J9AErTtv1g','',0,0,1,0,0,3,20,'desk:4','',0);
INSERT INTO "markets_seat" VALUES(19,'CRj0HBe18Ye5J6_iLeSTww','',0,0,1,0,0,3,21,'desk:5','',0);
INSERT INTO "markets_seat" VALUES(20,'iQuMBRKDQKe5DsenpYXaRw','',0,0,1,0,0,3,22,'desk:6','',0);
INSERT INTO "markets_seat" VALUES(21,'RWH8BhkWFCz8OUUTC9jgcQ','',0,0,1,0,0,3,23,'desk:7','',0);
INSERT INTO "markets_seat" VALUES(22,'0NRYLiHBLwxZh39pCVEZlQ','',0,0,1,0,0,3,24,'desk:8','',0);
INSERT INTO "markets_seat" VALUES(23,'nRsT-Q9-9lQrYNQGDO7FpA','',0,0,1,0,0,3,25,'desk:9','',0);
INSERT INTO "markets_seat" VALUES(24,'tQvKPCcs9ehud4ANkkYI6g','',0,0,1,0,0,3,26,'desk:10','',0);
INSERT INTO "markets_seat" VALUES(25,'KJ6_Rfi24XHQnpqm-1VHCw','',0,0,1,0,0,3,27,'desk:11','',0);
INSERT INTO "markets_seat" VALUES(26,'uJhiLLRhm8voS0nyDm7DEA','',0,0,1,0,0,3,28,'desk:12','',0);
INSERT INTO "markets_seat" VALUES(27,'ZCs6JfvXNe0qOfeEzGp51Q','',0,0,1,0,0,3,29,'desk:13','',0);
INSERT INTO "markets_seat" VALUES(28,'ZM7KOOmJWQ0ySi3C2fAZ-A','',0,0,1,0,0,3,30,'desk:14','',0);
INSERT INTO "markets_seat" VALUES(29,'Cu-gYI2gQgXkJTcITlMZdg','',0,0,1,0,0,3,31,'desk:15','',0);
INSERT INTO "markets_seat" VALUES(30,'Job-GBf46lt-81UbCglMVw','',0,0,1,0,0,3,32,'desk:16','',0);
INSERT INTO "markets_seat" VALUES(31,'cQJUyYaoGwg2nrxmuJy3aw','',0,0,1,0,0,3,33,'desk:17','',0);
INSERT INTO "markets_seat" VALUES(32,'AfMu54AqGNC3aKl0EuPb7g','',0,0,1,0,0,3,34,'desk:18','',0);
INSERT INTO "markets_seat" VALUES(33,'kBIPci4xZgy8l2R1edOlAA','',0,0,1,0,0,3,35,'desk:19','',0);
INSERT INTO "markets_seat" VALUES(34,'VdDkSLYZgxS7a0GB8ayYXA','',0,0,1,0,0,3,36,'desk:20','',0);
INSERT INTO "markets_seat" VALUES(35,'IXI8693xbrMLlqlZH_kzPA','',0,0,1,0,0,3,37,'desk:21','',0);
INSERT INTO "markets_seat" VALUES(36,'IANxrBck1cEhpOzHI44JGQ','',1,0,0,0,0,3,38,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(37,'8W0gpb-jxpDpr2rH0Kq1yQ','',0,0,1,0,0,4,39,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(38,'D6VBjoWYacsHaZEiqJ4hlQ','',0,0,1,0,0,4,40,'robot:1','',0);
INSERT INTO "markets_seat" VALUES(39,'WHV2PMi08hRwc1wpZoIZrA','',0,0,1,0,0,4,41,'robot:2','',0);
INSERT INTO "markets_seat" VALUES(40,'vUL0OuEOKrDqcj_EP0VZUQ','',0,0,1,0,1,4,42,'','',0);
INSERT INTO "markets_seat" VALUES(41,'eqyz1cFWcrSjun-r4r63tQ','',0,0,1,0,0,4,43,'desk:1','',0);
INSERT INTO "markets_seat" VALUES(42,'w39fuDu_IcwggZmdBu5suA','',0,0,1,0,0,4,44,'desk:2','',0);
INSERT INTO "markets_seat" VALUES(43,'gINNKbXBhJOpLYCcz4UuFw','',0,0,1,0,0,4,45,'desk:3','',0);
INSERT INTO "markets_seat" VALUES(44,'eW5tyNBZmTggjUr-sZfu0Q','',0,0,1,0,0,4,46,'desk:4','',0);
INSERT INTO "markets_seat" VALUES(45,'x9kHfsSaWljv-SumnYtuJA','',0,0,1,0,0,4,47,'desk:5','',0);
INSERT INTO "markets_seat" VALUES(46,'0o-CID1KvjQ5m51Qs1FMHA','',1,0,0,0,0,4,48,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(47,'QiubvfbWd7Z_QL1dnkQkBg','',0,0,1,0,0,5,49,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(48,'qJEVxbd6LRqBF0xxRy0xVw','',0,0,1,0,0,5,50,'robot:1','',0);
INSERT INTO "markets_seat" VALUES(49,'AzytOs6pq1JCEOXow5vHiQ','',0,0,1,0,0,5,51,'robot:2','',0);
INSERT INTO "markets_seat" VALUES(50,'edfqfeZqSnRWaf2qLXEGmA','',0,0,1,0,1,5,52,'','',0);
INSERT INTO "markets_seat" VALUES(51,'u1FgAYs8xjK90tfVt-LxdQ','',0,0,1,0,0,5,53,'desk:1','',0);
INSERT INTO "markets_seat" VALUES(52,'bdnezpBcznlLiUuUjY-LTA','',1,0,0,0,0,5,54,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(53,'nPCOq-9kg8naMmpFN7OVTQ','',0,0,1,0,0,6,55,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(54,'HGIh19WHNKGHVBKVq3AqYQ','',1,0,0,0,0,6,56,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(55,'E9FCP72cW19FpHOlmqi3Xg','',0,0,1,0,0,7,57,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(56,'jLS1ZJWwulG6V0qT1c2vvw','',0,0,1,0,0,7,58,'robot:1','',0);
INSERT INTO "markets_seat" VALUES(57,'pNr3H5r1tMBjQN10B4USPA','',0,0,1,0,0,7,59,'robot:2','',0);
INSERT INTO "markets_seat" VALUES(58,'x_HVbihhnB9xdmxwRGyjbQ','',0,0,1,0,1,7,60,'','',0);
INSERT INTO "markets_seat" VALUES(59,'AQqo4Uqi1gM0gsFK9jHe8g','',0,0,1,0,0,7,61,'desk:1','',0);
INSERT INTO "markets_seat" VALUES(60,'KRZoTZL65QuPdLC0Wy8qlw','',0,0,1,0,0,7,62,'desk:2','',0);
INSERT INTO "markets_seat" VALUES(61,'QKs86Qd_wFzDTKh3xs3CHw','',0,0,1,0,0,7,63,'desk:3','',0);
INSERT INTO "markets_seat" VALUES(62,'DhnJAMbEkMdggDFB8m4SSQ','',0,0,1,0,0,7,64,'desk:4','',0);
INSERT INTO "markets_seat" VALUES(63,'FXXXyeRpScAFyK3pBj9Qyg','',0,0,1,0,0,7,65,'desk:5','',0);
INSERT INTO "markets_seat" VALUES(64,'JUEa-u6Ds45Z4izsoOeVKQ','',1,0,0,0,0,7,66,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(65,'oKW7nNnQYWB5BuTUSBH1Nw','',0,0,1,0,0,8,67,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(66,'f7KfiUyHfmFo_-0nCNcM2Q','',0,0,1,0,1,8,68,'','',0);
INSERT INTO "markets_seat" VALUES(67,'4n1__98DEwg6HI4h2o1B8Q','',0,0,1,0,0,8,69,'desk:1','',0);
INSERT INTO "markets_seat" VALUES(68,'fICCIar2LyUpBNjSId7k5w','',0,0,1,0,0,8,70,'desk:2','',0);
INSERT INTO "markets_seat" VALUES(69,'gGLZOZoHXKafFyjrQjK7IA','',0,0,1,0,0,8,71,'desk:3','',0);
INSERT INTO "markets_seat" VALUES(70,'jQ0aHZLJ0LGVjcR5ZvjvCQ','',0,0,1,0,0,8,72,'desk:4','',0);
INSERT INTO "markets_seat" VALUES(71,'HhnBsl7vqYqWgYdYYs8r6A','',0,0,1,0,0,8,73,'desk:5','',0);
INSERT INTO "markets_seat" VALUES(72,'m4jd6XYHoGTFOWnC9uGwiw','',0,0,1,0,0,8,74,'desk:6','',0);
INSERT INTO "markets_seat" VALUES(73,'5PQriRoo9ILUrNVB9yKEpQ','',0,0,1,0,0,8,75,'desk:7','',0);
INSERT INTO "markets_seat" VALUES(74,'Ua7QDpYSRA5qq-29FftIXQ','',0,0,1,0,0,8,76,'desk:8','',0);
INSERT INTO "markets_seat" VALUES(75,'6nBaY60uauQK6yL-XtlJJg','',0,0,1,0,0,8,77,'desk:9','',0);
INSERT INTO "markets_seat" VALUES(76,'duqqfCcrWGD2iQHKafpOcA','',1,0,0,0,0,8,78,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(77,'j5DWF86eRc0FAiykQxOXVQ','',0,0,1,0,0,9,79,'robot:0','',0);
INSERT INTO "markets_seat" VALUES(78,'zt--JSNYDrBDrLAxFeKdEg','',0,0,1,0,0,9,80,'robot:1','',0);
INSERT INTO "markets_seat" VALUES(79,'OWwgvZ54ELdglvxJ8ONKhw','',0,0,1,0,0,9,81,'robot:2','',0);
INSERT INTO "markets_seat" VALUES(80,'X4xvSf52GAQWAvRtsDqWqw','',0,0,1,0,0,9,82,'robot:3','',0);
INSERT INTO "markets_seat" VALUES(81,'CaHZBTnm-Y6AMALEphI4qQ','',1,0,0,0,0,9,83,'desk:0','',0);
INSERT INTO "markets_seat" VALUES(82,'rZf79gUB641-BMsSFn2r3g','',1,0,0,0,0,10,84,'desk:0','',0);
CREATE TABLE "markets_symbol" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(8) NOT NULL, "previous_close" decimal NOT NULL, "luld_tier" smallint unsigned NULL CHECK ("luld_tier" >= 0), "collar_percent" decimal NULL, "price_test" bool NOT NULL, "market_id" bigint NOT NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "protect_percent" decimal NULL, "tick" decimal NULL, CONSTRAINT "one_symbol_per_market" UNIQUE ("market_id", "name"));
INSERT INTO "markets_symbol" VALUES(1,'XYZ',22,1,10,1,1,10,NULL);
INSERT INTO "markets_symbol" VALUES(2,'XYZ',22,1,2,1,2,NULL,NULL);
INSERT INTO "markets_symbol" VALUES(3,'UNIT',1.4,NULL,NULL,0,3,NULL,NULL);
INSERT INTO "markets_symbol" VALUES(4,'XYZ',22,1,10,0,4,10,NULL);
INSERT INTO "markets_symbol" VALUES(5,'XYZ',50,1,10,0,5,10,NULL);
INSERT INTO "markets_symbol" VALUES(6,'XYZ',22,NULL,NULL,0,6,NULL,NULL);
INSERT INTO "markets_symbol" VALUES(7,'XYZ',50,2,25,0,7,25,NULL);
INSERT INTO "markets_symbol" VALUES(8,'BOND',100,NULL,NULL,0,8,NULL,NULL);
INSERT INTO "markets_symbol" VALUES(9,'XYZ',25,1,10,0,9,10,NULL);
INSERT INTO "markets_symbol" VALUES(10,'XYZ',22,NULL,NULL,0,10,NULL,NULL);
CREATE TABLE "participants_act" ("key" varchar(64) NOT NULL PRIMARY KEY, "began" datetime NOT NULL, "answer" text NULL CHECK ((JSON_VALID("answer") OR "answer" IS NULL)));
CREATE TABLE "participants_clientid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(12) NOT NULL, "name" varchar(100) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_client_id_per_market" UNIQUE ("market_id", "code"));
INSERT INTO "participants_clientid" VALUES(1,'FUNDHRBR','',3,4);
CREATE TABLE "participants_course" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "deleted" datetime NULL);
INSERT INTO "participants_course" VALUES(1,'Demo course',NULL);
INSERT INTO "participants_course" VALUES(2,'Plain market 33HWA9',NULL);
INSERT INTO "participants_course" VALUES(3,'FIN 412',NULL);
CREATE TABLE "participants_course_instructors" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "participants_course_instructors" VALUES(1,1,1);
INSERT INTO "participants_course_instructors" VALUES(2,2,1);
INSERT INTO "participants_course_instructors" VALUES(3,3,1);
CREATE TABLE "participants_firm" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "etp_id" varchar(12) NOT NULL, "default_stp" varchar(1) NOT NULL, "default_level" varchar(10) NOT NULL, "clearing_firm" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_etp_id_per_market" UNIQUE ("market_id", "etp_id"));
INSERT INTO "participants_firm" VALUES(1,'Acme Securities','ACME','','','',1,NULL);
INSERT INTO "participants_firm" VALUES(2,'Acme Derivatives','ACMD','','','',1,NULL);
INSERT INTO "participants_firm" VALUES(3,'Rival Capital','RIVL','','','',1,NULL);
INSERT INTO "participants_firm" VALUES(4,'Robot market maker 1','ROBO','','','',1,1);
INSERT INTO "participants_firm" VALUES(5,'Robot noise trader 2','ROB1','','','',1,1);
INSERT INTO "participants_firm" VALUES(6,'Robot noise trader 3','ROB2','','','',1,1);
INSERT INTO "participants_firm" VALUES(7,'Robot noise trader 4','ROB3','','','',1,1);
INSERT INTO "participants_firm" VALUES(8,'Robot informed trader 5','ROB4','','','',1,1);
INSERT INTO "participants_firm" VALUES(9,'Robot momentum trader 6','ROB5','','','',1,1);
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
INSERT INTO "participants_firm" VALUES(38,'Robot noise trader 2','ROB1','','','',3,4);
INSERT INTO "participants_firm" VALUES(39,'Robot informed trader 3','ROB2','','','',3,4);
INSERT INTO "participants_firm" VALUES(40,'Harbor Holdings','HRBR','','','',3,4);
INSERT INTO "participants_firm" VALUES(41,'Keel Trading','KEEL','','','',3,4);
INSERT INTO "participants_firm" VALUES(42,'Mast Capital','MAST','','','',3,4);
INSERT INTO "participants_firm" VALUES(43,'North Brokers','NRTH','','','',3,4);
INSERT INTO "participants_firm" VALUES(44,'South Brokers','STHB','','','',3,4);
INSERT INTO "participants_firm" VALUES(45,'Robot market maker 1','ROBO','','','',3,5);
INSERT INTO "participants_firm" VALUES(46,'Robot order flow 2','ROB1','','','',3,5);
INSERT INTO "participants_firm" VALUES(47,'Robot order flow 3','ROB2','','','',3,5);
INSERT INTO "participants_firm" VALUES(48,'Lakeside Brokers','LAKE','','','',3,5);
INSERT INTO "participants_firm" VALUES(49,'Hillside Brokers','HILL','','','',3,5);
INSERT INTO "participants_firm" VALUES(50,'Robot market maker 1','ROBO','','','',3,6);
INSERT INTO "participants_firm" VALUES(51,'Solo','SOLO','','','',3,6);
INSERT INTO "participants_firm" VALUES(52,'Robot market maker 1','ROBO','','','',3,7);
INSERT INTO "participants_firm" VALUES(53,'Robot noise trader 2','ROB1','','','',3,7);
INSERT INTO "participants_firm" VALUES(54,'Robot noise trader 3','ROB2','','','',3,7);
INSERT INTO "participants_firm" VALUES(55,'Insight Partners','INST','','','',3,7);
INSERT INTO "participants_firm" VALUES(56,'Insight Partners 2','INS0','','','',3,7);
INSERT INTO "participants_firm" VALUES(57,'Insight Partners 3','INS1','','','',3,7);
INSERT INTO "participants_firm" VALUES(58,'Insight Partners 4','INS2','','','',3,7);
INSERT INTO "participants_firm" VALUES(59,'Insight Partners 5','INS3','','','',3,7);
INSERT INTO "participants_firm" VALUES(60,'Insight Partners 6','INS4','','','',3,7);
INSERT INTO "participants_firm" VALUES(61,'Robot issuer 1','ROBO','','','',3,8);
INSERT INTO "participants_firm" VALUES(62,'Bidder','BIDR','','','',3,8);
INSERT INTO "participants_firm" VALUES(63,'Bidder 2','BID0','','','',3,8);
INSERT INTO "participants_firm" VALUES(64,'Bidder 3','BID1','','','',3,8);
INSERT INTO "participants_firm" VALUES(65,'Bidder 4','BID2','','','',3,8);
INSERT INTO "participants_firm" VALUES(66,'Bidder 5','BID3','','','',3,8);
INSERT INTO "participants_firm" VALUES(67,'Bidder 6','BID4','','','',3,8);
INSERT INTO "participants_firm" VALUES(68,'Bidder 7','BID5','','','',3,8);
INSERT INTO "participants_firm" VALUES(69,'Bidder 8','BID6','','','',3,8);
INSERT INTO "participants_firm" VALUES(70,'Bidder 9','BID7','','','',3,8);
INSERT INTO "participants_firm" VALUES(71,'Bidder 10','BID8','','','',3,8);
INSERT INTO "participants_firm" VALUES(72,'Robot market maker 1','ROBO','','','',3,9);
INSERT INTO "participants_firm" VALUES(73,'Robot noise trader 2','ROB1','','','',3,9);
INSERT INTO "participants_firm" VALUES(74,'Robot noise trader 3','ROB2','','','',3,9);
INSERT INTO "participants_firm" VALUES(75,'Robot informed trader 4','ROB3','','','',3,9);
INSERT INTO "participants_firm" VALUES(76,'Harbor Bank','HRBR','','','',3,9);
INSERT INTO "participants_firm" VALUES(77,'Acme','ACME','','','',3,10);
CREATE TABLE "participants_invitation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "participants_mpid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(4) NOT NULL, "course_id" bigint NOT NULL REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "firm_id" bigint NOT NULL REFERENCES "participants_firm" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_mpid_per_market" UNIQUE ("market_id", "code"));
INSERT INTO "participants_mpid" VALUES(1,'ACME',1,1,NULL);
INSERT INTO "participants_mpid" VALUES(2,'ACMD',1,2,NULL);
INSERT INTO "participants_mpid" VALUES(3,'RIVL',1,3,NULL);
INSERT INTO "participants_mpid" VALUES(4,'ROBO',1,4,1);
INSERT INTO "participants_mpid" VALUES(5,'ROB1',1,5,1);
INSERT INTO "participants_mpid" VALUES(6,'ROB2',1,6,1);
INSERT INTO "participants_mpid" VALUES(7,'ROB3',1,7,1);
INSERT INTO "participants_mpid" VALUES(8,'ROB4',1,8,1);
INSERT INTO "participants_mpid" VALUES(9,'ROB5',1,9,1);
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
INSERT INTO "participants_mpid" VALUES(38,'ROB1',3,38,4);
INSERT INTO "participants_mpid" VALUES(39,'ROB2',3,39,4);
INSERT INTO "participants_mpid" VALUES(40,'HRBR',3,40,4);
INSERT INTO "participants_mpid" VALUES(41,'KEEL',3,41,4);
INSERT INTO "participants_mpid" VALUES(42,'MAST',3,42,4);
INSERT INTO "participants_mpid" VALUES(43,'NRTH',3,43,4);
INSERT INTO "participants_mpid" VALUES(44,'STHB',3,44,4);
INSERT INTO "participants_mpid" VALUES(45,'ROBO',3,45,5);
INSERT INTO "participants_mpid" VALUES(46,'ROB1',3,46,5);
INSERT INTO "participants_mpid" VALUES(47,'ROB2',3,47,5);
INSERT INTO "participants_mpid" VALUES(48,'LAKE',3,48,5);
INSERT INTO "participants_mpid" VALUES(49,'HILL',3,49,5);
INSERT INTO "participants_mpid" VALUES(50,'ROBO',3,50,6);
INSERT INTO "participants_mpid" VALUES(51,'SOLO',3,51,6);
INSERT INTO "participants_mpid" VALUES(52,'ROBO',3,52,7);
INSERT INTO "participants_mpid" VALUES(53,'ROB1',3,53,7);
INSERT INTO "participants_mpid" VALUES(54,'ROB2',3,54,7);
INSERT INTO "participants_mpid" VALUES(55,'INST',3,55,7);
INSERT INTO "participants_mpid" VALUES(56,'INS0',3,56,7);
INSERT INTO "participants_mpid" VALUES(57,'INS1',3,57,7);
INSERT INTO "participants_mpid" VALUES(58,'INS2',3,58,7);
INSERT INTO "participants_mpid" VALUES(59,'INS3',3,59,7);
INSERT INTO "participants_mpid" VALUES(60,'INS4',3,60,7);
INSERT INTO "participants_mpid" VALUES(61,'ROBO',3,61,8);
INSERT INTO "participants_mpid" VALUES(62,'BIDR',3,62,8);
INSERT INTO "participants_mpid" VALUES(63,'BID0',3,63,8);
INSERT INTO "participants_mpid" VALUES(64,'BID1',3,64,8);
INSERT INTO "participants_mpid" VALUES(65,'BID2',3,65,8);
INSERT INTO "participants_mpid" VALUES(66,'BID3',3,66,8);
INSERT INTO "participants_mpid" VALUES(67,'BID4',3,67,8);
INSERT INTO "participants_mpid" VALUES(68,'BID5',3,68,8);
INSERT INTO "participants_mpid" VALUES(69,'BID6',3,69,8);
INSERT INTO "participants_mpid" VALUES(70,'BID7',3,70,8);
INSERT INTO "participants_mpid" VALUES(71,'BID8',3,71,8);
INSERT INTO "participants_mpid" VALUES(72,'ROBO',3,72,9);
INSERT INTO "participants_mpid" VALUES(73,'ROB1',3,73,9);
INSERT INTO "participants_mpid" VALUES(74,'ROB2',3,74,9);
INSERT INTO "participants_mpid" VALUES(75,'ROB3',3,75,9);
INSERT INTO "participants_mpid" VALUES(76,'HRBR',3,76,9);
INSERT INTO "participants_mpid" VALUES(77,'ACME',3,77,10);
CREATE TABLE "participants_signinlink" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL UNIQUE, "expires" datetime NOT NULL, "user_id" integer NOT NULL REFERENCES "auth_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "participants_signinlink" VALUES(2,'2a7ff1c0a60e248dc37b05cc593a15406053b99a970e9a311bc033ebf9661626','2027-01-07 13:57:43.790433',1);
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
INSERT INTO "participants_trader" VALUES(67,'Robot issuer 1','','',NULL,3,61,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(68,'Robot at desk 1','','',NULL,3,62,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(69,'Robot at desk 2','','',NULL,3,63,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(70,'Robot at desk 3','','',NULL,3,64,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(71,'Robot at desk 4','','',NULL,3,65,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(72,'Robot at desk 5','','',NULL,3,66,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(73,'Robot at desk 6','','',NULL,3,67,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(74,'Robot at desk 7','','',NULL,3,68,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(75,'Robot at desk 8','','',NULL,3,69,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(76,'Robot at desk 9','','',NULL,3,70,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(77,'Robot at desk 10','','',NULL,3,71,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(78,'Zoë Álvarez','','',NULL,3,62,NULL,NULL,8,NULL);
INSERT INTO "participants_trader" VALUES(79,'Robot market maker 1','','',NULL,3,72,NULL,NULL,9,NULL);
INSERT INTO "participants_trader" VALUES(80,'Robot noise trader 2','','',NULL,3,73,NULL,NULL,9,NULL);
INSERT INTO "participants_trader" VALUES(81,'Robot noise trader 3','','',NULL,3,74,NULL,NULL,9,NULL);
INSERT INTO "participants_trader" VALUES(82,'Robot informed trader 4','','',NULL,3,75,NULL,NULL,9,NULL);
INSERT INTO "participants_trader" VALUES(83,'Zoë Álvarez','','',NULL,3,76,NULL,NULL,9,NULL);
INSERT INTO "participants_trader" VALUES(84,'Zoë Álvarez','','',NULL,3,77,NULL,NULL,10,NULL);
CREATE TABLE "reports_column" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "basis" varchar(20) NOT NULL, "points" decimal NOT NULL, "counted" bool NOT NULL, "homework_id" bigint NULL UNIQUE REFERENCES "classroom_homework" ("id") DEFERRABLE INITIALLY DEFERRED, "market_id" bigint NULL UNIQUE REFERENCES "markets_market" ("id") DEFERRABLE INITIALLY DEFERRED, "decided" bool NOT NULL, "sections" text NOT NULL CHECK ((JSON_VALID("sections") OR "sections" IS NULL)), "title" varchar(200) NOT NULL, "accepted" text NOT NULL CHECK ((JSON_VALID("accepted") OR "accepted" IS NULL)), "must_be_right" bool NOT NULL, "questions_percent" smallint unsigned NULL CHECK ("questions_percent" >= 0), "voided" text NOT NULL CHECK ((JSON_VALID("voided") OR "voided" IS NULL)), "feeds_id" bigint NULL REFERENCES "reports_column" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "reports_column" VALUES(1,'',10,1,1,NULL,0,'[]','Short steps homework','[]',0,NULL,'[]',NULL);
INSERT INTO "reports_column" VALUES(2,'',10,1,2,NULL,0,'[]','Price discovery homework','[]',0,NULL,'[]',NULL);
INSERT INTO "reports_column" VALUES(3,'',10,1,3,NULL,0,'[]','Drill: pegs','[]',0,NULL,'[]',NULL);
CREATE TABLE "reports_gradebook" ("course_id" bigint NOT NULL PRIMARY KEY REFERENCES "participants_course" ("id") DEFERRABLE INITIALLY DEFERRED, "drop_lowest" smallint unsigned NOT NULL CHECK ("drop_lowest" >= 0), "lowest_percent" smallint unsigned NOT NULL CHECK ("lowest_percent" >= 0));
CREATE TABLE "reports_override" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "points" decimal NULL, "column_id" bigint NOT NULL REFERENCES "reports_column" ("id") DEFERRABLE INITIALLY DEFERRED, "student_id" bigint NOT NULL REFERENCES "classroom_student" ("id") DEFERRABLE INITIALLY DEFERRED, "out_of" decimal NULL, CONSTRAINT "one_override" UNIQUE ("column_id", "student_id"));
INSERT INTO "reports_override" VALUES(1,7,1,2,10);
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
CREATE INDEX "markets_seat_token_digest_d6cf5eb3" ON "markets_seat" ("token_digest");
CREATE INDEX "markets_seat_market_id_9aba4f62" ON "markets_seat" ("market_id");
CREATE INDEX "markets_seat_trader_id_0860807c" ON "markets_seat" ("trader_id");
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
CREATE INDEX "classroom_ownlesson_course_id_d3a2e4f1" ON "classroom_ownlesson" ("course_id");
CREATE INDEX "classroom_student_course_id_a7bb2156" ON "classroom_student" ("course_id");
CREATE INDEX "classroom_attendance_market_id_10f3703c" ON "classroom_attendance" ("market_id");
CREATE INDEX "classroom_attendance_student_id_0dc30b74" ON "classroom_attendance" ("student_id");
CREATE INDEX "classroom_homework_course_id_3de24f0b" ON "classroom_homework" ("course_id");
CREATE INDEX "classroom_drillattempt_homework_id_59b72778" ON "classroom_drillattempt" ("homework_id");
CREATE INDEX "classroom_drillattempt_student_id_479e518d" ON "classroom_drillattempt" ("student_id");
CREATE INDEX "classroom_attempt_student_id_a4dc81cd" ON "classroom_attempt" ("student_id");
CREATE INDEX "classroom_attempt_homework_id_b05c8a02" ON "classroom_attempt" ("homework_id");
CREATE INDEX "classroom_attempt_ends_838fc076" ON "classroom_attempt" ("ends");
CREATE INDEX "classroom_attempt_expires_f76e6f7e" ON "classroom_attempt" ("expires");
CREATE INDEX "reports_override_column_id_81ea441c" ON "reports_override" ("column_id");
CREATE INDEX "reports_override_student_id_ebf6be01" ON "reports_override" ("student_id");
CREATE INDEX "reports_column_feeds_id_1e41a50c" ON "reports_column" ("feeds_id");
CREATE INDEX "coursework_change_course_id_9b2ffb53" ON "coursework_change" ("course_id");
CREATE INDEX "coursework_change_student_id_7465cb5a" ON "coursework_change" ("student_id");
CREATE INDEX "coursework_result_results_id_927098ab" ON "coursework_result" ("results_id");
CREATE INDEX "coursework_extension_homework_id_f1dd3a2e" ON "coursework_extension" ("homework_id");
CREATE INDEX "coursework_extension_student_id_cc7e9b6b" ON "coursework_extension" ("student_id");
CREATE INDEX "gateways_login_firm_id_96a577ab" ON "gateways_login" ("firm_id");
CREATE INDEX "gateways_login_market_id_a6c82832" ON "gateways_login" ("market_id");
CREATE INDEX "gateways_login_seat_id_fd67b50a" ON "gateways_login" ("seat_id");
CREATE INDEX "gateways_progress_holder_c36526a0" ON "gateways_progress" ("holder");
CREATE INDEX "participants_act_began_a6bc5dd4" ON "participants_act" ("began");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
CREATE TRIGGER markets_packed_number BEFORE INSERT ON markets_journalentry
        WHEN EXISTS (SELECT 1 FROM markets_journalblock
            WHERE market_id = NEW.market_id AND last_seq >= NEW.seq)
        BEGIN SELECT RAISE(ABORT, 'This entry number is taken'); END;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',132);
INSERT INTO "sqlite_sequence" VALUES('django_admin_log',0);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',59);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',236);
INSERT INTO "sqlite_sequence" VALUES('auth_group',0);
INSERT INTO "sqlite_sequence" VALUES('auth_user',1);
INSERT INTO "sqlite_sequence" VALUES('axes_accessattempt',0);
INSERT INTO "sqlite_sequence" VALUES('axes_accesslog',0);
INSERT INTO "sqlite_sequence" VALUES('participants_stake',3);
INSERT INTO "sqlite_sequence" VALUES('participants_subidentifier',2);
INSERT INTO "sqlite_sequence" VALUES('markets_seat',82);
INSERT INTO "sqlite_sequence" VALUES('markets_market',10);
INSERT INTO "sqlite_sequence" VALUES('participants_clientid',1);
INSERT INTO "sqlite_sequence" VALUES('participants_firm',77);
INSERT INTO "sqlite_sequence" VALUES('participants_mpid',77);
INSERT INTO "sqlite_sequence" VALUES('classroom_student',2);
INSERT INTO "sqlite_sequence" VALUES('classroom_attendance',8);
INSERT INTO "sqlite_sequence" VALUES('classroom_homework',3);
INSERT INTO "sqlite_sequence" VALUES('classroom_attempt',2);
INSERT INTO "sqlite_sequence" VALUES('reports_column',3);
INSERT INTO "sqlite_sequence" VALUES('participants_signinlink',2);
INSERT INTO "sqlite_sequence" VALUES('participants_course',3);
INSERT INTO "sqlite_sequence" VALUES('participants_course_instructors',3);
INSERT INTO "sqlite_sequence" VALUES('markets_symbol',10);
INSERT INTO "sqlite_sequence" VALUES('participants_trader',84);
INSERT INTO "sqlite_sequence" VALUES('gateways_login',6);
INSERT INTO "sqlite_sequence" VALUES('classroom_groupfirm',2);
INSERT INTO "sqlite_sequence" VALUES('classroom_lessonrun',8);
INSERT INTO "sqlite_sequence" VALUES('classroom_dealtfirm',48);
INSERT INTO "sqlite_sequence" VALUES('classroom_flowfile',1);
INSERT INTO "sqlite_sequence" VALUES('classroom_ownlesson',1);
INSERT INTO "sqlite_sequence" VALUES('reports_override',1);
INSERT INTO "sqlite_sequence" VALUES('coursework_change',1);
COMMIT;
