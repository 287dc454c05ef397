// The page holds uPlot as a plain script, so it is a global there.
declare const uPlot: typeof import("uplot");
