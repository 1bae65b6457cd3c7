-- This runs at every start, and so also brings an older database up to date.

-- One sequence for all rows, so that a row which an undo brings back is newer than it ever was.
create sequence if not exists versions;

create table if not exists teams (id text primary key, name text not null);
create table if not exists labels (id text primary key, name text not null, hue int not null);

-- References are checked at the end of a commit, whose changes may name a child before its parent.
create table if not exists issues (
  id bigserial primary key,
  version bigint not null default nextval('versions'),
  title text not null,
  status text not null,
  "teamId" text not null references teams,
  "parentId" bigint references issues deferrable initially deferred,
  "labelIds" text[] not null,
  -- An exact decimal, so that there is room between any two issues.
  position numeric not null default 0
);
create index if not exists "issues_position_idx" on issues (position);
create index if not exists "issues_parentId_idx" on issues ("parentId");

-- Where each deleted issue was, for the commits of windows that have yet to hear of its deletion.
create table if not exists deleted (id bigint primary key, "parentId" bigint, position numeric not null);

create table if not exists comments (
  id bigserial primary key,
  version bigint not null default nextval('versions'),
  -- No foreign key: a deleted issue's comments stay, unseen, so that an undo brings back all of them.
  "issueId" bigint not null,
  text text not null,
  "writtenAt" timestamptz not null
);
create index if not exists "comments_issueId_idx" on comments ("issueId");
alter table comments drop constraint if exists "comments_issueId_fkey";

-- The answer that each commit got, for when that answer is lost and the commit is sent again.
create table if not exists commits (id text primary key, answer json not null);
