<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.krylov.knime.category" label="Krylov Anomaly Detection"/>
  <feature id="org.krylov.knime.feature">
    <category name="org.krylov.knime.category"/>
  </feature>
</site>
