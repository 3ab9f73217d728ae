import { studyOptionToMessage } from '@doseg/api';
import type { Handlers } from '@doseg/grpc';
import type { StudyServiceService } from '@doseg/proto/registry/v1/study';
import { authorOf, fieldsOf } from '../requests';
import type { RegisterStore } from '../store/store';
import { contentOf, etag, idOrName } from './study-requests';
import { deleteStudy, listStudies, readStudy, saveStudy } from './study-store';

const VERSION = { id: idOrName, etag };

export function studyHandlers(store: RegisterStore): Handlers<typeof StudyServiceService> {
  return {
    async saveStudy(request, call) {
      const content = contentOf(request);
      const replaced = request.id === '' ? undefined : fieldsOf(request, VERSION);
      return { summary: await store.write(authorOf(call), (turn) => saveStudy(turn, content, replaced)) };
    },

    async getStudy(request) {
      const fields = fieldsOf(request, { idOrName });
      const { options, testPoints, ...summary } = await store.read((db) => readStudy(db, fields.idOrName));
      return { summary, options: options.map(studyOptionToMessage), testPoints: [...testPoints] };
    },

    listStudies: async () => ({ studies: await store.read(listStudies) }),

    async deleteStudy(request, call) {
      const version = fieldsOf(request, VERSION);
      await store.write(authorOf(call), (turn) => deleteStudy(turn, version));
      return {};
    },
  };
}
