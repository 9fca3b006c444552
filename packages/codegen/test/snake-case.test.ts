import { toSnakeCase } from '../src';

test.each([
  ['imageURLs', 'image_urls'],
  ['IDsByOwner', 'ids_by_owner'],
  ['numCPUs2', 'num_cpus2'],
  ['FK_feed_ownerIDs_x', 'fk_feed_owner_ids_x'],
  ['openAPIsUsed', 'open_apis_used'],
  ['SLAs', 'slas'],
  ['XMLAsText', 'xml_as_text'],
  ['IDIsValid', 'id_is_valid'],
  ['HTTPUser', 'http_user'],
  ['knownAs', 'known_as'],
])('%s gives %s', (name, expected) => expect(toSnakeCase(name)).toBe(expected));
