export * from './delivery.entity.js';
export * from './email/email-channel.js';
export * from './inbox.service.js';
export * from './notice-facts.js';
export * from './notice-log.service.js';
export * from './notifications.module.js';
export * from './notifier.service.js';
export * from './outside-channels.js';
