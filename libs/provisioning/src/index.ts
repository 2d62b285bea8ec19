export * from './command-lanes.js';
export * from './enforcement.entity.js';
export * from './enforcements.service.js';
export * from './program-provisioner-command.js';
export * from './program-provisioner.js';
export * from './provisioner.js';
export * from './provisioning.module.js';
export * from './webhook-provisioner.js';
