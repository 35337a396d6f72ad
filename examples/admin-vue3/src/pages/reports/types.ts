export type Measure = 'visits' | 'signups'

export interface ReportProps {
  measure: Measure
}
