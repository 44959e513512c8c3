import { DiffDiagram, ExchangerProfile, GridDiagram, SuperstructureDiagram } from './network-fields.js';
import { CurvePlots, StepHeatPlots, SweepPlot } from './plot-fields.js';

export const drawingResolvers = [
  GridDiagram,
  DiffDiagram,
  SuperstructureDiagram,
  ExchangerProfile,
  CurvePlots,
  SweepPlot,
  StepHeatPlots,
];
