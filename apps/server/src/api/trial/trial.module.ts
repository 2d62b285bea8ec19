import { Module } from '@nestjs/common';
import { TrialController } from './trial.controller.js';

@Module({ controllers: [TrialController] })
export class TrialApi {}
