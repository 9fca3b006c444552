/**
 * The words that each product does not take as a name without quotes. Those of `mysql` cover MariaDB too, and those of
 * `oracle` cover H2, on which its scripts are tested.
 */
const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

export const reservedWords = {
  postgresql: words(`all analyse analyze and any array as asc asymmetric authorization binary both case cast check
    collate collation column concurrently constraint create cross current_catalog current_date
    current_role current_schema current_time current_timestamp current_user default deferrable desc
    distinct do else end except false fetch for foreign freeze from full grant group having ilike in
    initially inner intersect into is isnull join lateral leading left like limit localtime
    localtimestamp natural not notnull null offset on only or order outer overlaps placing primary
    references returning right select session_user similar some symmetric system_user table
    tablesample then to trailing true union unique user using variadic verbose when where window with`),
  mysql: words(`accessible add all alter analyze and array as asc asensitive before between bigint binary blob
    both by call cascade case change char character check collate column condition constraint continue
    convert create cross cube cume_dist current_date current_role current_time current_timestamp
    current_user cursor database databases day_hour day_microsecond day_minute day_second dec decimal
    declare default delayed delete delete_domain_id dense_rank desc describe deterministic distinct
    distinctrow div do_domain_ids double drop dual each else elseif empty enclosed escaped except
    exists exit explain external false fetch first_value float float4 float8 for force foreign from fulltext
    function generated get grant group grouping groups having high_priority hour_microsecond
    hour_minute hour_second if ignore ignore_domain_ids in index infile inner inout insensitive insert
    int int1 int2 int3 int4 int8 integer intersect interval into io_after_gtids io_before_gtids is
    iterate join json_table key keys kill lag last_value lateral lead leading leave left library like limit
    linear lines load localtime localtimestamp lock long longblob longtext loop low_priority manual
    master_bind master_demote_to_replica master_demote_to_slave master_ssl_verify_server_cert match
    maxvalue mediumblob mediumint mediumtext member middleint minute_microsecond minute_second mod
    modifies natural no_write_to_binlog not nth_value ntile null numeric of offset on optimize
    optimizer_costs option optionally or order out outer outfile over page_checksum parallel
    parse_vcol_expr partition percent_rank portion precision primary procedure purge qualify range
    rank read read_write reads real recursive ref_system_id references regexp release rename repeat
    replace require resignal restrict return returning revoke right rlike row row_number rows schema
    schemas second_microsecond select sensitive separator set sets show signal smallint spatial specific
    sql sql_big_result sql_buffer_result sql_cache sql_calc_found_rows sql_no_cache sql_small_result
    sqlexception sqlstate sqlwarning ssl
    starting stats_auto_recalc stats_persistent stats_sample_pages stored straight_join system table
    tablesample terminated then tinyblob tinyint tinytext to trailing trigger true undo union unique
    unlock unsigned update usage use using utc_date utc_time utc_timestamp value values varbinary
    varchar varcharacter varying vector virtual when where while window with write xor year_month
    zerofill`),
  sqlite: words(`add all alter and as autoincrement between case cast check collate commit constraint create cross
    current_date current_time current_timestamp default deferrable delete distinct drop else escape
    except exists false filter foreign from full group having if in index indexed inner insert
    intersect into is isnull join left limit natural not nothing notnull null on or order outer over
    primary raise references returning right select set table then to transaction true union unique
    update using values when where window with`),
  sqlserver: words(`add all alter and any as asc authorization backup begin between break browse bulk by cascade case
    check checkpoint close clustered coalesce collate column commit compute constraint contains
    containstable continue convert create cross current current_date current_time current_timestamp
    current_user cursor database dbcc deallocate declare default delete deny desc disk distinct
    distributed double drop dump else end errlvl escape except exec execute exists exit external fetch
    file fillfactor for foreign freetext freetexttable from full function go goto grant group having
    holdlock identity identity_insert identitycol if in index inner insert intersect into is join key
    kill left like lineno load merge national nocheck nonclustered not null nullif of off offsets on
    open opendatasource openquery openrowset openxml option or order outer over percent period pivot
    plan precision primary print proc procedure public raiserror read readtext reconfigure references
    replication restore restrict return revert revoke right rollback rowcount rowguidcol rule save
    schema securityaudit select semantickeyphrasetable semanticsimilaritydetailstable
    semanticsimilaritytable session_user set setuser shutdown some statistics stoplist system_user
    table tablesample textsize then to top tran transaction trigger truncate try_convert tsequal union
    unique unpivot update updatetext use user values varying view waitfor when where while with within
    writetext`),
  oracle: words(`access add all alter and any array as asc asymmetric audit authorization between both by case cast
    char check cluster column column_value comment compress connect constraint create cross current
    current_catalog current_date current_path current_role current_schema current_time
    current_timestamp current_user date day decimal default delete desc distinct drop else end except
    exclusive exists false fetch file float for foreign from full grant group groups having hour
    identified if ilike immediate in increment index initial inner insert integer intersect interval
    into is join key leading left level like limit localtime localtimestamp lock long maxextents minus
    minute mlslabel mode modify month natural nested_table_id noaudit nocompress not nowait null
    number of offline offset on online option or order over partition pctfree primary prior privileges
    public qualify range raw regexp rename resource revoke right row rowid rownum rows second select
    session session_user set share size smallint some start successful symmetric synonym sysdate
    system_user systimestamp table then to top trailing trigger true uescape uid union unique unknown
    update user using validate value values varchar varchar2 view whenever where window with year`),
};
