import { PossibleReviewersDocument } from '../generated/graphql.js';
import { useAll } from '../api/use-all.js';
import { CheckField, TextArea, TextField } from '../ui/fields.js';
import { inWords } from '../ui/format.js';
import { Loaded } from '../ui/states.js';
import './review.css';

export interface ReviewDetails {
  title: string;
  description: string;
  reviewerIds: string[];
}

interface ReviewFieldsProps {
  teamId: string;
  /** Whose work it is, and who therefore cannot be asked */
  isAuthor: (user: { id: string; isViewer: boolean }) => boolean;
  value: ReviewDetails;
  onChange: (value: ReviewDetails) => void;
}

export function ReviewFields({ teamId, isAuthor, value, onChange }: ReviewFieldsProps) {
  const members = useAll(PossibleReviewersDocument, teamId, (data) => data.team?.members);
  const { reviewerIds } = value;
  const toggle = (id: string, asked: boolean) =>
    onChange({
      ...value,
      reviewerIds: asked ? [...reviewerIds, id] : reviewerIds.filter((other) => other !== id),
    });
  return (
    <>
      <TextField
        label="Title"
        name="title"
        required
        value={value.title}
        onChange={(title) => onChange({ ...value, title })}
      />
      <TextArea
        label="Description"
        name="description"
        hint="What the reviewers should know."
        value={value.description}
        onChange={(description) => onChange({ ...value, description })}
      />
      <fieldset className="reviewer-choices">
        <legend>Reviewers</legend>
        <Loaded load={members}>
          {(all) => {
            const possible = all.filter(
              ({ role, user }) => reviewerIds.includes(user.id) || (role !== 'VIEWER' && !isAuthor(user)),
            );
            if (!possible.length)
              return (
                <p className="muted">Nobody else in this team may review. An owner can invite a reviewer.</p>
              );
            return possible.map(({ role, user }) => (
              <CheckField
                key={user.id}
                label={
                  <>
                    {user.name} <span className="unit">{inWords(role)}</span>
                  </>
                }
                checked={reviewerIds.includes(user.id)}
                onChange={(asked) => toggle(user.id, asked)}
              />
            ));
          }}
        </Loaded>
      </fieldset>
    </>
  );
}
