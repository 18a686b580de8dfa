<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="14" failures="10" errors="0" time="14.412531">
	<testsuite tests="14" failures="10" skipped="1" time="0.024000" name="example.com/shop/cart" timestamp="2027-01-01T08:28:28Z">
		<properties>
			<property name="go.version" value="go1.26.8 linux/amd64"></property>
		</properties>
		<testcase classname="example.com/shop/cart" name="TestTotals/two_items" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals/two_items&#xA;    cart_test.go:24: expected 4, got 3&#xA;--- FAIL: TestTotals/two_items (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals&#xA;--- FAIL: TestTotals (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestCrashes" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestCrashes&#xA;    cart_test.go:32: recovered: cart is closed&#xA;--- FAIL: TestCrashes (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestWobbles" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestWobbles&#xA;    cart_test.go:43: first try fails&#xA;--- FAIL: TestWobbles (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals/two_items" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals/two_items&#xA;    cart_test.go:24: expected 4, got 3&#xA;--- FAIL: TestTotals/two_items (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals&#xA;--- FAIL: TestTotals (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestCrashes" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestCrashes&#xA;    cart_test.go:32: recovered: cart is closed&#xA;--- FAIL: TestCrashes (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals/two_items" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals/two_items&#xA;    cart_test.go:24: expected 4, got 3&#xA;--- FAIL: TestTotals/two_items (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestTotals&#xA;--- FAIL: TestTotals (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestCrashes" time="0.000000">
			<failure message="Failed" type="">=== RUN   TestCrashes&#xA;    cart_test.go:32: recovered: cart is closed&#xA;--- FAIL: TestCrashes (0.00s)&#xA;</failure>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestLater" time="0.000000">
			<skipped message="=== RUN   TestLater&#xA;    cart_test.go:38: not written yet&#xA;--- SKIP: TestLater (0.00s)&#xA;"></skipped>
		</testcase>
		<testcase classname="example.com/shop/cart" name="TestAdds" time="0.000000"></testcase>
		<testcase classname="example.com/shop/cart" name="TestTotals/empty" time="0.000000"></testcase>
		<testcase classname="example.com/shop/cart" name="TestWobbles" time="0.000000"></testcase>
	</testsuite>
</testsuites>