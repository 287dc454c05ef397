package org.krylov.evaluation;

/** The rows of the metrics table, in their order. */
enum Metric {
    AUC_ROC("AUC-ROC", false),
    AVERAGE_PRECISION("Average precision", false),
    VUS_PR("VUS-PR", false),
    EVENT_PRECISION("Event precision", true),
    EVENT_RECALL("Event recall", true),
    DETECTION_DELAY("Detection delay", true),
    FALSE_ALARMS("False alarms", true),
    FALSE_ALARM_RATE("False alarm rate", true),
    ALARMS("Alarms", true),
    LABELLED_EVENTS("Labelled events", false),
    ABNORMAL_ROWS("Abnormal rows", false),
    NORMAL_ROWS("Normal rows", false),
    BUFFER("VUS-PR buffer", false);

    private final String title;
    private final boolean needsFlags;

    Metric(String title, boolean needsFlags) {
        this.title = title;
        this.needsFlags = needsFlags;
    }

    String title() {
        return title;
    }

    boolean needsFlags() {
        return needsFlags;
    }

    /** NaN where it is not defined, such as the precision of no alarms. */
    double of(Judgement judgement) {
        Alarms alarms = judgement.alarms();
        return switch (this) {
            case AUC_ROC -> judgement.ranking().aucRoc();
            case AVERAGE_PRECISION -> judgement.ranking().averagePrecision();
            case VUS_PR -> judgement.vusPr();
            case EVENT_PRECISION -> (double) alarms.trueAlarms() / alarms.alarms();
            case EVENT_RECALL -> (double) alarms.found() / alarms.events();
            case DETECTION_DELAY -> (double) alarms.delay() / alarms.found();
            case FALSE_ALARMS -> alarms.alarms() - alarms.trueAlarms();
            case FALSE_ALARM_RATE ->
                (double) alarms.flaggedNormalRows() / judgement.ranking().normalRows();
            case ALARMS -> alarms.alarms();
            case LABELLED_EVENTS -> alarms.events();
            case ABNORMAL_ROWS -> judgement.ranking().abnormalRows();
            case NORMAL_ROWS -> judgement.ranking().normalRows();
            case BUFFER -> judgement.buffer();
        };
    }
}
