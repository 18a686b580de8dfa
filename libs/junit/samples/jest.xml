<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="jest tests" tests="6" failures="3" errors="0" time="2.585">
  <testsuite name="cart" errors="0" failures="3" skipped="1" timestamp="2027-01-01T08:26:38" time="1.968" tests="6">
    <testcase classname="cart adds" name="cart adds" time="0.003">
    </testcase>
    <testcase classname="cart totals" name="cart totals" time="0.008">
      <failure>Error: expect(received).toBe(expected) // Object.is equality

Expected: 4
Received: 3
    at Object.toBe (/work/js/jest/cart.test.js:8:27)
    at Promise.finally.completed (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1834:28)
    at new Promise (&lt;anonymous&gt;)
    at callAsyncCircusFn (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1774:10)
    at _callCircusTest (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1167:40)
    at _runTestInContext (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1103:3)
    at runTestWithContext (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:996:5)
    at _runTestsForDescribeBlockOnce (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1008:11)
    at _runTestsForDescribeBlock (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at _runTestsForDescribeBlockOnce (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1003:11)
    at _runTestsForDescribeBlock (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at run (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:789:3)
    at runAndTransformResultsToJestFormat (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:2300:21)
    at jestAdapter (/work/js/node_modules/jest-circus/build/runner.js:111:19)
    at runTestInternal (/work/js/node_modules/jest-runner/build/index.js:247:16)
    at runTest (/work/js/node_modules/jest-runner/build/index.js:315:7)</failure>
    </testcase>
    <testcase classname="cart crashes" name="cart crashes" time="0.005">
      <failure>TypeError: cart is closed
    at Object.&lt;anonymous&gt; (/work/js/jest/cart.test.js:11:11)
    at Promise.finally.completed (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1834:28)
    at new Promise (&lt;anonymous&gt;)
    at callAsyncCircusFn (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1774:10)
    at _callCircusTest (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1167:40)
    at _runTestInContext (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1103:3)
    at runTestWithContext (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:996:5)
    at _runTestsForDescribeBlockOnce (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1008:11)
    at _runTestsForDescribeBlock (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at _runTestsForDescribeBlockOnce (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1003:11)
    at _runTestsForDescribeBlock (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at run (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:789:3)
    at runAndTransformResultsToJestFormat (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:2300:21)
    at jestAdapter (/work/js/node_modules/jest-circus/build/runner.js:111:19)
    at runTestInternal (/work/js/node_modules/jest-runner/build/index.js:247:16)
    at runTest (/work/js/node_modules/jest-runner/build/index.js:315:7)</failure>
    </testcase>
    <testcase classname="cart later" name="cart later" time="0">
      <skipped/>
    </testcase>
    <testcase classname="cart twin" name="cart twin" time="0.001">
      <failure>Error: expect(received).toBe(expected) // Object.is equality

Expected: 4
Received: 3
    at Object.toBe (/work/js/jest/cart.test.js:15:27)
    at Promise.finally.completed (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1834:28)
    at new Promise (&lt;anonymous&gt;)
    at callAsyncCircusFn (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1774:10)
    at _callCircusTest (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1167:40)
    at _runTestInContext (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1103:3)
    at runTestWithContext (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:996:5)
    at _runTestsForDescribeBlockOnce (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1008:11)
    at _runTestsForDescribeBlock (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at _runTestsForDescribeBlockOnce (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:1003:11)
    at _runTestsForDescribeBlock (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:824:5)
    at run (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:789:3)
    at runAndTransformResultsToJestFormat (/work/js/node_modules/jest-circus/build/jestAdapterInit.js:2300:21)
    at jestAdapter (/work/js/node_modules/jest-circus/build/runner.js:111:19)
    at runTestInternal (/work/js/node_modules/jest-runner/build/index.js:247:16)
    at runTest (/work/js/node_modules/jest-runner/build/index.js:315:7)</failure>
    </testcase>
    <testcase classname="cart twin" name="cart twin" time="0.001">
    </testcase>
  </testsuite>
</testsuites>