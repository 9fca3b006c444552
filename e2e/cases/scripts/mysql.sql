# What a table of MySQL can say, and what can befall it.
/*!40101 SET @OLD_MODE=@@SQL_MODE, SQL_MODE='' */;
CREATE TABLE `kiln` (
  id int(10) unsigned NOT NULL AUTO_INCREMENT,
  code varchar(40) BINARY NOT NULL COMMENT 'It\'s "unique"',
  name varchar(80) CHARACTER SET latin1 COLLATE latin1_bin DEFAULT "none",
  finish enum('matt','it''s shiny','') NOT NULL DEFAULT 'matt',
  marks set('a','b') DEFAULT 'a,b',
  is_hot tinyint(1) DEFAULT 0,
  flags bit(3) DEFAULT b'101',
  price decimal,
  weight double(8,2) zerofill,
  built datetime NOT NULL DEFAULT '0000-00-00 00:00:00',
  changed timestamp(3) NULL DEFAULT CURRENT_TIMESTAMP(3) ON UPDATE CURRENT_TIMESTAMP(3),
  doubled int AS (is_hot * 2) STORED,
  body text,
  PRIMARY KEY (id) USING BTREE,
  UNIQUE (code),
  KEY (name(10), is_hot DESC),
  KEY by_price (price) COMMENT 'cheap first',
  FULLTEXT KEY words (body),
  CONSTRAINT not_free CHECK (price > 0)
) ENGINE=InnoDB AUTO_INCREMENT=42 DEFAULT CHARSET=utf8mb4 ROW_FORMAT=DYNAMIC STATS_PERSISTENT=0 COMMENT='Ovens; hot';

CREATE TABLE firing (id SERIAL, kiln_id int unsigned, spare_id int unsigned, price decimal, old text, gone int,
  KEY by_price (price, gone),
  FOREIGN KEY (kiln_id) REFERENCES kiln (id) ON DELETE RESTRICT ON UPDATE CASCADE,
  CONSTRAINT spare FOREIGN KEY (spare_id) REFERENCES kiln (id) ON DELETE SET NULL);
ALTER TABLE firing DROP gone, CHANGE old colour char(6) NOT NULL AFTER id, ADD first_one date FIRST, ALGORITHM=COPY;
ALTER TABLE firing MODIFY price decimal(8,2), ADD INDEX both_kilns (spare_id, kiln_id), RENAME INDEX id TO number;
RENAME TABLE firing TO burning;
CREATE TABLE kiln_copy LIKE burning;
CREATE TABLE reading (id int NOT NULL, at date NOT NULL) COMMENT 'By year' /*!80000 TABLESPACE innodb_file_per_table */
/*!50100 PARTITION BY RANGE (year(at)) (PARTITION old VALUES LESS THAN (2030), PARTITION rest VALUES LESS THAN MAXVALUE) */;
ALTER TABLE reading ADD PRIMARY KEY (id, at);
ALTER TABLE reading MODIFY id int NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=7;

/*!50001 CREATE VIEW a_view AS SELECT 1 AS id */;
CREATE VIEW z_view AS SELECT id FROM kiln;
/*!50001 DROP VIEW IF EXISTS a_view*/;
/*!50001 CREATE ALGORITHM=UNDEFINED */ /*!50013 DEFINER=`root`@`localhost` SQL SECURITY DEFINER */ /*!50001 VIEW a_view AS SELECT id FROM z_view */;
DELIMITER $$
CREATE TRIGGER check_name BEFORE INSERT ON kiln FOR EACH ROW BEGIN
  IF NEW.name = ';' THEN SET NEW.name = ''; END IF;
END$$
CREATE FUNCTION twice(n int) RETURNS int DETERMINISTIC RETURN n * 2 $$
DELIMITER ;
INSERT INTO reading VALUES (1, '2020-01-01');
