<?xml version="1.0" encoding="UTF-8" ?>
<testsuites name="vitest tests" tests="5" failures="2" errors="0" time="0.073441434">
    <testsuite name="cart.test.mjs" timestamp="2027-01-01T08:26:45.771Z" hostname="agent" tests="5" failures="2" errors="0" skipped="1" time="0.073441434">
        <testcase classname="cart.test.mjs" name="cart &gt; adds" time="0.013476426">
        </testcase>
        <testcase classname="cart.test.mjs" name="cart &gt; totals" time="0.037000388">
            <failure message="expected 3 to be 4 // Object.is equality" type="AssertionError">
AssertionError: expected 3 to be 4 // Object.is equality

- Expected
+ Received

- 4
+ 3

 ❯ cart.test.mjs:11:27
            </failure>
        </testcase>
        <testcase classname="cart.test.mjs" name="cart &gt; crashes" time="0.004222069">
            <failure message="cart is closed" type="TypeError">
TypeError: cart is closed
 ❯ cart.test.mjs:14:11
            </failure>
        </testcase>
        <testcase classname="cart.test.mjs" name="cart &gt; later" time="0">
            <skipped/>
        </testcase>
        <testcase classname="cart.test.mjs" name="cart &gt; wobbles" time="0.015120624">
        </testcase>
    </testsuite>
</testsuites>
