import { useLinks } from "../../links/links";
import { LESSONS } from "../lessons";
import { RESULTS } from "../lessons/paper";
import { say } from "../parts/prose";

export function PaperMap() {
  const { address } = useLinks();
  return (
    <article class="learn-map">
      <h2>The paper, result by result</h2>
      <p>
        <cite>Top-k Overlapping Densest Subgraphs: Approximation and Complexity</cite>, by Dondi,
        Hosseinzadeh, Mauri and Zoppis.
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">In the paper</th>
            <th scope="col">In short</th>
            <th scope="col">Its step</th>
          </tr>
        </thead>
        <tbody>
          {RESULTS.map(([name, gist, lesson, step]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{say({ raw: [gist] })}</td>
              <td>
                <a href={address.hash({ lesson, step })}>
                  {LESSONS.find((each) => each.name === lesson)?.title}: {step.replace("-", " ")}
                </a>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}
