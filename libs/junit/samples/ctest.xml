<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="(empty)"
	tests="7"
	failures="3"
	disabled="0"
	skipped="2"
	hostname=""
	time="3"
	timestamp="2027-01-01T08:28:56"
	>
	<testcase name="adds" classname="adds" time="0.00738711" status="run">
		<system-out></system-out>
	</testcase>
	<testcase name="totals" classname="totals" time="0.00823281" status="fail">
		<failure message=""/>
		<system-out>expected 4, got 3
</system-out>
	</testcase>
	<testcase name="crashes" classname="crashes" time="0.00914041" status="fail">
		<failure message=""/>
		<system-out>terminate called after throwing an instance of 'std::runtime_error'
  what():  cart is closed
</system-out>
	</testcase>
	<testcase name="later" classname="later" time="0.00908174" status="notrun">
		<skipped message="SKIP_RETURN_CODE=77"/>
		<system-out>not written yet
</system-out>
	</testcase>
	<testcase name="wobbles" classname="wobbles" time="0.00608539" status="run">
		<system-out></system-out>
	</testcase>
	<testcase name="hangs" classname="hangs" time="1.02345" status="fail">
		<failure message=""/>
		<system-out></system-out>
	</testcase>
	<testcase name="missing" classname="missing" time="0" status="notrun">
		<skipped message="Unable to find executable"/>
		<system-out>Unable to find executable: no-such-program</system-out>
	</testcase>
</testsuite>
