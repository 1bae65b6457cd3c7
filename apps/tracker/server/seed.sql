-- Generated issues, which are the same on every machine.
select setseed(0.5);

create function pg_temp.pick(variadic choices text[]) returns text language sql
  as 'select choices[1 + floor(random() * cardinality(choices))]';

insert into teams values
  ('api', 'API'), ('design', 'Design'), ('mobile', 'Mobile'), ('platform', 'Platform'), ('web', 'Web');

insert into labels values
  ('bug', 'Bug', 25), ('docs', 'Docs', 150), ('feature', 'Feature', 260),
  ('security', 'Security', 320), ('speed', 'Speed', 75);

-- In every ten issues, the first has two sub-issues, and one of those has one of its own.
insert into issues (title, status, "teamId", "parentId", "labelIds", position)
select
  concat_ws(' ',
    pg_temp.pick('Fix', 'Speed up', 'Redesign', 'Test', 'Document', 'Simplify', 'Translate', 'Monitor'),
    pg_temp.pick('search', 'sign-in', 'checkout', 'file uploads', 'notifications', 'invoices',
      'the calendar', 'CSV export', 'the dashboard', 'permissions', 'the editor', 'onboarding'),
    pg_temp.pick('on small screens', 'for large accounts', 'on slow networks', 'in dark mode',
      'for guests', 'before the release', 'for screen readers', 'across time zones')),
  pg_temp.pick('backlog', 'backlog', 'backlog', 'todo', 'todo', 'doing', 'done', 'done', 'done', 'done'),
  pg_temp.pick('api', 'api', 'design', 'mobile', 'mobile', 'platform', 'web', 'web', 'web'),
  case n % 10 when 2 then n - 1 when 3 then n - 2 when 4 then n - 1 end,
  array_remove(array[
    pg_temp.pick('bug', 'bug', 'feature', 'feature', 'docs', null),
    pg_temp.pick('security', 'speed', 'speed', null, null, null, null, null)], null),
  -n
from generate_series(1, 20000) n;

insert into comments ("issueId", text, "writtenAt")
select
  1 + floor(random() * 20000),
  pg_temp.pick('I can reproduce this on the latest build.', 'Two customers asked for this last week.',
    'Could we split this into smaller steps?', 'A first draft is ready for review.',
    'This needs a test before it ships.', 'The logs show it only under heavy load.'),
  timestamptz '2025-01-01 09:00Z' + n * interval '37 minutes'
from generate_series(1, 10000) n;
