export * from './command-lanes.js';
export * from './enforcement.entity.js';
export * from './enforcements.service.js';
export * from './provisioner.js';
export * from './provisioning.module.js';
export * from './webhook-provisioner.js';
