using System.Text;

namespace NetDesign.Dsl.Data;

/// <summary>
/// Joins a letter and a separate accent into one character, so that two names that look alike are one node. This
/// covers the European alphabets. <see cref="string.Normalize()"/> does nothing on a runtime without ICU.
/// </summary>
internal static class Accents
{
    public static string Compose(string text)
    {
        if (!text.AsSpan().ContainsAnyInRange('\u0300', '\u0328'))
            return text;

        var composed = new StringBuilder(text.Length);
        var previous = '\0';
        foreach (var letter in text)
        {
            if (Join(previous, letter) is { } joined)
                composed[^1] = previous = joined;
            else
                composed.Append(previous = letter);
        }

        return composed.ToString();
    }

    private static char? Join(char letter, char accent)
    {
        var pairs = PairsFor(accent);
        for (var i = 0; i < pairs.Length; i += 2)
        {
            if (pairs[i] == letter)
                return pairs[i + 1];
        }

        return null;
    }

    /// <summary>Each plain letter, followed by what this accent makes of it.</summary>
    private static string PairsFor(char accent) => accent switch
    {
        '\u0300' => "AÀEÈIÌOÒUÙaàeèiìoòuùЕЀИЍеѐиѝ",
        '\u0301' => "AÁEÉIÍOÓUÚYÝaáeéiíoóuúyýCĆcćLĹlĺNŃnńRŔrŕSŚsśZŹzźΑΆΕΈΗΉΙΊΟΌΥΎΩΏϊΐαάεέηήιίϋΰοόυύωώГЃКЌгѓкќ",
        '\u0302' => "AÂEÊIÎOÔUÛaâeêiîoôuûCĈcĉGĜgĝHĤhĥJĴjĵSŜsŝWŴwŵYŶyŷ",
        '\u0303' => "AÃNÑOÕaãnñoõIĨiĩUŨuũ",
        '\u0304' => "AĀaāEĒeēIĪiīOŌoōUŪuū",
        '\u0306' => "AĂaăEĔeĕGĞgğIĬiĭOŎoŏUŬuŭУЎИЙийуў",
        '\u0307' => "CĊcċEĖeėGĠgġIİZŻzż",
        '\u0308' => "AÄEËIÏOÖUÜaäeëiïoöuüyÿYŸΙΪΥΫιϊυϋЕЁІЇеёії",
        '\u030A' => "AÅaåUŮuů",
        '\u030B' => "OŐoőUŰuű",
        '\u030C' => "CČcčDĎdďEĚeěLĽlľNŇnňRŘrřSŠsšTŤtťZŽzž",
        '\u0326' => "SȘsșTȚtț",
        '\u0327' => "CÇcçGĢgģKĶkķLĻlļNŅnņRŖrŗSŞsşTŢtţ",
        '\u0328' => "AĄaąEĘeęIĮiįUŲuų",
        _ => "",
    };
}
