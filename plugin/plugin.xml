<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- Saved workflows and models hold these class names, so they are fixed. -->
<plugin>
  <extension point="org.knime.workbench.repository.categories">
    <category path="/community" level-id="krylov" name="Krylov Anomaly Detection"
              description="Find, rank and show anomalies in time series, and forecast them."
              icon="org/krylov/knime/detector/icon.png"/>
  </extension>

  <extension point="org.knime.workbench.repository.nodes">
    <node category-path="/community/krylov" factory-class="org.krylov.knime.detector.DetectorNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.view.AnomalyViewNodeFactory"
          after="org.krylov.knime.detector.DetectorNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.events.EventsNodeFactory"
          after="org.krylov.knime.view.AnomalyViewNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.learner.LearnerNodeFactory"
          after="org.krylov.knime.events.EventsNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.scorer.ScorerNodeFactory"
          after="org.krylov.knime.learner.LearnerNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.embedding.EmbeddingNodeFactory"
          after="org.krylov.knime.scorer.ScorerNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.evaluator.EvaluatorNodeFactory"
          after="org.krylov.knime.embedding.EmbeddingNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.forecaster.ForecasterNodeFactory"
          after="org.krylov.knime.evaluator.EvaluatorNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.preparer.PreparerNodeFactory"
          after="org.krylov.knime.forecaster.ForecasterNodeFactory"/>
    <node category-path="/community/krylov" factory-class="org.krylov.knime.updater.UpdaterNodeFactory"
          after="org.krylov.knime.preparer.PreparerNodeFactory"/>
  </extension>

  <extension point="org.knime.core.PortType">
    <portType name="Krylov model" color="#7b4fb5"
              objectClass="org.krylov.knime.port.ModelPort"
              objectSerializer="org.krylov.knime.port.ModelPort$Serializer"
              specClass="org.krylov.knime.port.ModelSpec"
              specSerializer="org.krylov.knime.port.ModelSpec$Serializer"/>
  </extension>
</plugin>
