create or replace function mzdepot_internal.fold_name(name text)
returns text
language plpgsql immutable strict parallel safe
as $$
declare
    -- Listed, since lower() follows the locale, and no collation that knows them is on every server.
    capitals constant text :=
        'µÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮİıĲĴĶĹĻĽĿŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠ'
        'ŢŤŦŨŪŬŮŰŲŴŶŸŹŻŽſȘȚΆΈΉΊΌΎΏΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΪΫςϏϐϑϕϖϰϱϴϵЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВ'
        'ГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯҐẞΩKÅⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫＡＢＣＤＥＦＧＨＩＪＫＬＭＮＯＰＱＲＳＴＵＶＷＸＹＺ';
    small_letters constant text :=
        'μàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþāăąćĉċčďđēĕėęěĝğġģĥħĩīĭįiiĳĵķĺļľŀłńņňŋōŏőœŕŗřśŝşš'
        'ţťŧũūŭůűųŵŷÿźżžsșțάέήίόύώαβγδεζηθικλμνξοπρστυφχψωϊϋσϗβθφπκρθεѐёђѓєѕіїјљњћќѝўџабв'
        'гдежзийклмнопрстуфхцчшщъыьэюяґßωkåⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻａｂｃｄｅｆｇｈｉｊｋｌｍｎｏｐｑｒｓｔｕｖｗｘｙｚ';
begin
    name := lower(name collate "C");
    -- translate is slow, and few names need it.
    if octet_length(name) > length(name) and name collate "C" ~ ('[' || capitals || ']') then
        return translate(name, capitals, small_letters);
    end if;
    return name;
end
$$;

comment on function mzdepot_internal.fold_name is
    'What the spellings of a name have in common: Latin, Greek and Cyrillic in lower case, in any locale. synonym.folded stores it.';
