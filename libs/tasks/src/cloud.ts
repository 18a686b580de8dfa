// Delivery through a queue outside the Database. This is separate from index.ts, so that only its users load `jose`.

export { audienceOf, PushReceiver, SWEEP_ROUTE } from './push.ts';
export { type Reminder, ReminderDelivery } from './reminders.ts';
export { SpreadSweep, SWEEP_QUEUE } from './sweep.ts';
