import { provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Trails } from './trails';

export const started = bootstrapApplication(Trails, { providers: [provideZoneChangeDetection()] });
