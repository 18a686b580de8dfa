import { ignoring } from './backend.ts';
import { publisherService } from './publisher.ts';
import { type PubSubSettings, subscriberService, subscriptionName, topicName } from './pubsub.ts';
import { problems, type Resource, type Resources } from './resource.ts';
import { ACK_DEADLINE_SECONDS } from './subscription.ts';
import { taskTopicId } from './task-topics.ts';

const DAY_SECONDS = 86_400;

export function pubSubResources(settings: PubSubSettings, taskTopics: string[]): Resources {
  const publisher = publisherService(settings, {});
  const subscriber = subscriberService(settings, {});
  const about = { setting: 'cloud.pubsub', backend: settings };

  const topicResource = (topic: string): Resource => ({
    ...about,
    kind: 'topic',
    name: topic,
    inspect: () =>
      publisher
        .call('GetTopic', (client, options) => client.getTopic({ topic }, options))
        .then(() => [], ignoring('NOT_FOUND')),
    async create() {
      await publisher.call('CreateTopic', (client, options) =>
        client.createTopic({ name: topic }, options),
      );
    },
  });

  const subscriptionResource = (subscription: string, topic: string): Resource => ({
    ...about,
    kind: 'subscription',
    name: subscription,
    needs: 'its topic',
    async inspect() {
      const found = await subscriber.find('GetSubscription', (client, options) =>
        client.getSubscription({ subscription }, options),
      );
      if (!found) return undefined;
      const remake = 'delete it, and run logdog setup';
      const keepsSeconds = Number(found.messageRetentionDuration?.seconds ?? Infinity);
      const { deadLetterPolicy, retryPolicy } = found;
      const triesSeconds =
        (deadLetterPolicy?.maxDeliveryAttempts ?? 0) *
        Number(retryPolicy?.maximumBackoff?.seconds ?? 0);
      return problems(
        [
          !retryPolicy,
          'It has no retry policy, so an outage would be a busy loop: set a backoff of 1 to 30 s.',
        ],
        [
          deadLetterPolicy && triesSeconds < DAY_SECONDS / 2,
          'Its dead-letter policy gives up on good messages within 12 hours of an outage: remove it.',
        ],
        [found.topic !== topic, `It is on ${found.topic ?? ''}, not ${topic}: ${remake}.`],
        [found.detached, `It is detached: ${remake}.`],
        [found.filter, `It has a filter, which drops messages: ${remake}.`],
        [found.pushConfig?.pushEndpoint, 'It pushes its messages: make it a pull subscription.'],
        [found.expirationPolicy?.ttl, 'It expires when idle: set it never to expire.'],
        [keepsSeconds < DAY_SECONDS, 'It keeps messages for under a day: keep them for 7.'],
      );
    },
    async create() {
      // With no dead-letter policy: that would give up on good bundles during a long outage.
      const request = {
        name: subscription,
        topic,
        ackDeadlineSeconds: ACK_DEADLINE_SECONDS,
        messageRetentionDuration: { seconds: 7 * DAY_SECONDS },
        expirationPolicy: {},
        retryPolicy: { minimumBackoff: { seconds: 1 }, maximumBackoff: { seconds: 30 } },
      };
      await subscriber.call('CreateSubscription', (client, options) =>
        client.createSubscription(request, options),
      );
    },
  });

  // A topic keeps nothing by itself, so the dead letters need a subscription too.
  const others = [settings.deadLetterTopic, ...taskTopics.map((id) => taskTopicId(settings, id))];
  const pairs = [settings, ...others.map((id) => ({ topic: id, subscription: id }))];
  return {
    resources: pairs.flatMap(({ topic, subscription }) => [
      topicResource(topicName(settings, topic)),
      subscriptionResource(subscriptionName(settings, subscription), topicName(settings, topic)),
    ]),
    close: () => Promise.all([publisher.close(), subscriber.close()]),
  };
}
