// Delivery through Cloud Tasks. It is apart from the index, so that only its users load `jose`.

export { type CloudTasksOptions, cloudTasksSender, localCloudTasksClient } from './cloud-tasks.ts';
export { type PushOptions, PushReceiver, SWEEP_ROUTE } from './push.ts';
export { ReminderDelivery } from './reminders.ts';
