// Prints the closing line of a CI run. Skipped tests and failed checks count as failures.
import { readFileSync } from 'node:fs';

const [report, testsStatus, failedChecks] = process.argv.slice(2);
const { numPassedTests = 0, numTotalTests = 0 } = JSON.parse(readFileSync(report, 'utf8') || '{}');
const failed = Math.max(numTotalTests - numPassedTests, testsStatus === '0' ? 0 : 1) + Number(failedChecks);
console.log(`${numPassedTests} passed, ${failed} failed`);
process.exitCode = failed === 0 && numPassedTests > 0 ? 0 : 1;
