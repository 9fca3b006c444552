private static final java.util.regex.Pattern PART =
        java.util.regex.Pattern.compile("(-?[0-9.]+) (day|hour|min|sec)|(-?)([0-9]+):([0-9]+):([0-9.]+)");

@java.lang.Override
protected java.time.Duration parse(«type String» text) {
    if (text.contains("P")) {
        return java.time.Duration.parse(text);
    }
    java.time.Duration sum = java.time.Duration.ZERO;
    for (java.util.regex.Matcher part = PART.matcher(text); part.find(); ) {
        «type String» form = switch («type String».valueOf(part.group(2))) {
            case "day" -> "P$1D";
            case "hour" -> "PT$1H";
            case "min" -> "PT$1M";
            case "sec" -> "PT$1S";
            default -> "$3PT$4H$5M$6S";
        };
        sum = sum.plus(java.time.Duration.parse(PART.matcher(part.group()).replaceFirst(form)));
    }
    return sum;
}
