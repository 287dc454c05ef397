package org.krylov.tests.harness;

import java.util.Arrays;
import java.util.List;

/** The nodes that tests and templates use, with the names and factories by which saved workflows know them. */
public enum NodeType {
    EMBEDDING("Delay Embedding", "org.krylov.knime.embedding.EmbeddingNodeFactory"),
    LEARNER("Krylov Operator Learner", "org.krylov.knime.learner.LearnerNodeFactory"),
    SCORER("Abnormality Scorer", "org.krylov.knime.scorer.ScorerNodeFactory"),
    EVENTS("Anomaly Events", "org.krylov.knime.events.EventsNodeFactory"),
    DETECTOR("Anomaly Detector", "org.krylov.knime.detector.DetectorNodeFactory"),
    VIEW("Anomaly View", "org.krylov.knime.view.AnomalyViewNodeFactory"),
    EVALUATOR("Anomaly Evaluator", "org.krylov.knime.evaluator.EvaluatorNodeFactory"),
    FORECASTER("Krylov Forecaster", "org.krylov.knime.forecaster.ForecasterNodeFactory"),
    PREPARER("Series Preparer", "org.krylov.knime.preparer.PreparerNodeFactory"),
    UPDATER("Model Updater", "org.krylov.knime.updater.UpdaterNodeFactory"),

    CSV_READER("CSV Reader", "org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory"),
    CSV_WRITER("CSV Writer", "org.knime.base.node.io.filehandling.csv.writer.CSVWriter2NodeFactory"),
    MODEL_READER("Model Reader", "org.knime.base.node.io.filehandling.model.reader.ModelReaderNodeFactory"),
    MODEL_WRITER("Model Writer", "org.knime.base.node.io.filehandling.model.writer.ModelWriterNodeFactory"),
    TABLE_READER("Table Reader", "org.knime.base.node.io.filehandling.table.reader.KnimeTableReaderNodeFactory"),
    TABLE_WRITER("Table Writer", "org.knime.base.node.io.filehandling.table.writer.TableWriterNodeFactory"),
    DIFFERENCE_CHECKER(
            "Table Difference Checker", "org.knime.testing.internal.nodes.differ.DifferenceCheckerNodeFactory"),
    TESTFLOW_CONFIGURATION("Testflow Configuration", "org.knime.testing.node.config.TestConfigNodeFactory"),
    RENAMER("Column Renamer", "org.knime.base.node.preproc.column.renamer.ColumnRenamerNodeFactory"),
    COLUMN_FILTER_CONFIGURATION(
            "Column Filter Configuration",
            "org.knime.js.base.node.configuration.filter.column.ColumnFilterDialogNodeFactory2"),
    PARTITIONER("Table Partitioner", "org.knime.base.node.preproc.partition.PartitionNodeFactory"),
    CHUNK_LOOP_START("Chunk Loop Start", "org.knime.base.node.meta.looper.chunk.LoopStartChunkNodeFactory"),
    LOOP_END("Loop End", "org.knime.base.node.meta.looper.LoopEndDynamicNodeFactory"),
    INTEGER_CONFIGURATION(
            "Integer Configuration", "org.knime.js.base.node.configuration.input.integer.IntegerDialogNodeFactory"),
    DOUBLE_CONFIGURATION(
            "Double Configuration", "org.knime.js.base.node.configuration.input.dbl.DoubleDialogNodeFactory");

    private final String title;
    private final String factory;

    NodeType(String title, String factory) {
        this.title = title;
        this.factory = factory;
    }

    public static List<NodeType> ours() {
        return Arrays.stream(values())
                .filter(type -> type.factory.startsWith(Site.BUNDLE))
                .toList();
    }

    public String title() {
        return title;
    }

    public String factory() {
        return factory;
    }
}
