package dev.clout.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character entities of GML and Pajek: numeric ones, XML's, and the letters of ISO 8859-1. */
final class CharacterEntities {
    private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(\\w{2,6}));");
    private static final List<String> XML = List.of("quot", "amp", "lt", "gt", "apos", "nbsp");
    private static final List<String> FROM_192 = List.of(
            ("Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
                            + "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig "
                            + "agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml "
                            + "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
                    .split(" "));

    private CharacterEntities() {}

    static String decode(String text) {
        return ENTITY.matcher(text).replaceAll(entity -> {
            String name = entity.group(3);
            int code;
            if (name == null) {
                code = entity.group(1) != null
                        ? Integer.parseInt(entity.group(1))
                        : Integer.parseInt(entity.group(2), 16);
            } else if (XML.contains(name)) {
                code = "\"&<>'\u00a0".charAt(XML.indexOf(name));
            } else {
                code = FROM_192.contains(name) ? 192 + FROM_192.indexOf(name) : -1;
            }
            return Matcher.quoteReplacement(
                    Character.isValidCodePoint(code) ? Character.toString(code) : entity.group());
        });
    }
}
