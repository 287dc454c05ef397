<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.krylov.knime.feature" label="Krylov Anomaly Detection for KNIME" version="1.1.0.qualifier"
         provider-name="Krylov Anomaly Detection contributors">
  <description>
    Nodes that find anomalies in time series without tuning, rank and show them, and forecast.
  </description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">
    Licensed under the Apache License, Version 2.0. The plugin's META-INF folder holds the licence and the notices of
    the libraries that it contains.
  </license>
  <plugin id="org.krylov.knime" version="0.0.0" unpack="false"/>
</feature>
