import type { FoundPlaces, PlaceReception } from '@doseg/act';
import { foundPlacesFromMessage, receptionFromMessage } from '@doseg/api';
import { Hono } from 'hono';
import * as v from 'valibot';
import type { Backend } from '../backend';
import type { ConsoleEnv } from '../http/context';
import { decimalText, queryOf } from '../http/input';

export function receptionRoutes({ reception }: Backend): Hono<ConsoleEnv> {
  const app = new Hono<ConsoleEnv>();

  app.get('/places', async (c) => {
    const found = await reception.findPlaces(queryOf(c, { name: v.string() }), c.var.call);
    return c.json(foundPlacesFromMessage(found) satisfies FoundPlaces);
  });

  app.get('/reception', async (c) => {
    const place = queryOf(c, { latitude: decimalText, longitude: decimalText });
    return c.json(receptionFromMessage(await reception.getReception({ place }, c.var.call)) satisfies PlaceReception);
  });

  return app;
}
