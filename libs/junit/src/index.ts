export { REPORT_LIMITS, ReportReader } from './report-reader.ts';
export { combined, type TestResult } from './results.ts';
