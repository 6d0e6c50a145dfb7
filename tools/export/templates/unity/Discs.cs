using System.Collections.Generic;
using UnityEngine;

namespace {{NAMESPACE}} {
  // Draws the clouds into three textures in turn: the sky fades from one to the next, while the third
  // gets a slice in each frame.
  class Discs {
    readonly Material material;
    readonly List<RenderTexture> discs = new List<RenderTexture>();
    int slice;

    public Discs(Shader shader) { material = new Material(shader); }

    public void Refresh(Material sky, int size, int slices, bool startsAfresh) {
      if (discs.Count > 0 && (discs[0].width != size || !discs[0].IsCreated())) Clear();
      sky.SetFloat("_whorl_fade", -1);
      if (size < 2) return;
      startsAfresh |= discs.Count == 0;
      while (discs.Count < 3) {
        discs.Add(new RenderTexture(size, size, 0, RenderTextureFormat.ARGBHalf));
        discs[discs.Count - 1].Create();
      }
      if (startsAfresh || slice >= slices) {
        discs.Add(discs[0]);
        discs.RemoveAt(0);
        slice = 0;
        // All slices of a disc show one moment.
        material.CopyPropertiesFromMaterial(sky);
        material.SetTexture("_whorl_old_disc", null);
        material.SetTexture("_whorl_new_disc", null);
        Light sun = RenderSettings.sun;
        if (sun != null) {
          bool isMoon = sky.GetVector(Shader.PropertyToID("_sun")).y < 0;
          material.SetVector("_sun", Vector3.Scale(sun.transform.forward, new Vector3(-1, -1, 1)) * (isMoon ? -1 : 1));
        }
        sky.SetTexture("_whorl_old_disc", discs[startsAfresh ? 1 : 0]);
        sky.SetTexture("_whorl_new_disc", discs[1]);
      }
      if (startsAfresh) Draw(discs[1], 0, size);
      Draw(discs[2], size * slice / slices, size * (slice + 1) / slices);
      sky.SetFloat("_whorl_fade", (float)slice++ / slices);
    }

    public void Dispose() {
      Clear();
      Object.Destroy(material);
    }

    void Draw(RenderTexture disc, int first, int end) {
      RenderTexture active = RenderTexture.active;
      material.SetVector("_whorl_rows", new Vector4(first, end, disc.width, 0));
      Graphics.Blit(null, disc, material, 0);
      RenderTexture.active = active;
    }

    void Clear() {
      foreach (RenderTexture disc in discs) Object.Destroy(disc);
      discs.Clear();
    }
  }
}
