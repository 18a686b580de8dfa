<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="2" skipped="1" tests="5" time="0.129" timestamp="2027-01-01T08:25:50.727188+00:00" hostname="agent"><testcase classname="tests.test_cart" name="test_adds" time="0.000" /><testcase classname="tests.test_cart" name="test_totals" time="0.001" /><testcase classname="tests.test_cart" name="test_totals" time="0.002" /><testcase classname="tests.test_cart" name="test_totals" time="0.001"><failure message="assert 3 == 4&#10; +  where 3 = total([1, 2])">def test_totals():
&gt;       assert total([1, 2]) == 4
E       assert 3 == 4
E        +  where 3 = total([1, 2])

tests/test_cart.py:15: AssertionError</failure></testcase><testcase classname="tests.test_cart" name="test_crashes" time="0.001" /><testcase classname="tests.test_cart" name="test_crashes" time="0.000" /><testcase classname="tests.test_cart" name="test_crashes" time="0.000"><failure message="RuntimeError: cart is closed">def test_crashes():
&gt;       raise RuntimeError("cart is closed")
E       RuntimeError: cart is closed

tests/test_cart.py:19: RuntimeError</failure></testcase><testcase classname="tests.test_cart" name="test_later" time="0.000"><skipped type="pytest.skip" message="not written yet">/work/pytest/tests/test_cart.py:22: not written yet</skipped></testcase><testcase classname="tests.test_cart" name="test_wobbles" time="0.001" /><testcase classname="tests.test_cart" name="test_wobbles" time="0.000" /></testsuite></testsuites>