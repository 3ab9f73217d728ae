import { CONSOLE } from '@doseg/app-console';
import { CONTOUR } from '@doseg/app-contour';
import { EVALUATOR } from '@doseg/app-evaluator';
import { INTERFERENCE } from '@doseg/app-interference';
import { PROPAGATION } from '@doseg/app-propagation';
import { REGISTRY } from '@doseg/app-registry';
import { TERRAIN } from '@doseg/app-terrain';
import type { Service } from '@doseg/server';

/** Every service, each after those that it needs. */
export const SERVICES: readonly Service[] = [TERRAIN, PROPAGATION, INTERFERENCE, CONTOUR, REGISTRY, EVALUATOR, CONSOLE];
